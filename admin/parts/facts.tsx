import { Box, ButtonBase, Card, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Fragment } from 'react';
import { Link } from 'react-router-dom';
import { money, NONE } from '../language/format.ts';

interface AmountProps {
  of: string | null;
  alarming?: boolean;
  /** It was cancelled or reversed. */
  struck?: boolean;
}

/** Zero is dimmed, so that the eye finds what is owed. */
export function Amount({ of, alarming = false, struck = false }: AmountProps): ReactNode {
  const color = struck || of === '0.00' ? 'text.secondary' : alarming ? 'error.main' : undefined;
  return (
    <Box component={struck ? 's' : 'span'} sx={{ color, whiteSpace: 'nowrap' }}>
      {money(of)}
    </Box>
  );
}

/** `false` leaves a line out. */
export type Fact = [name: string, value: ReactNode] | false | null | undefined;

/** `wide` is for long names with short values. */
export function Facts({ of, wide = false }: { of: Fact[]; wide?: boolean }): ReactNode {
  const gridTemplateColumns = wide ? 'minmax(0, 1fr) fit-content(45%)' : 'fit-content(45%) minmax(0, 1fr)';
  return (
    <Box
      component="dl"
      sx={{ display: 'grid', gridTemplateColumns, columnGap: 3, rowGap: 1, m: 0, typography: 'body2' }}
    >
      {of.map(
        (fact) =>
          fact && (
            <Fragment key={fact[0]}>
              <Box component="dt" sx={{ color: 'text.secondary' }}>
                {fact[0]}
              </Box>
              <Box component="dd" sx={{ m: 0, overflowWrap: 'anywhere', textAlign: wide ? 'right' : 'left' }}>
                {fact[1] ?? NONE}
              </Box>
            </Fragment>
          ),
      )}
    </Box>
  );
}

type Stat = [name: string, value: ReactNode, path?: string];

const STAT = {
  display: 'block',
  flex: '1 1 150px',
  minWidth: 'max-content',
  px: 2,
  py: 1.25,
  borderRight: 1,
  borderColor: 'divider',
  mr: '-1px',
};

/** The few figures that a page is opened for. */
export function Stats({ of }: { of: (Stat | false)[] }): ReactNode {
  return (
    <Card sx={{ display: 'flex', flexWrap: 'wrap' }}>
      {of
        .filter((stat) => stat !== false)
        .map(([name, value, path]) => {
          const content = (
            <>
              <Typography variant="body2" sx={{ color: 'text.secondary' }}>
                {name}
              </Typography>
              <Typography sx={{ fontSize: 19, fontWeight: 600, whiteSpace: 'nowrap' }}>{value}</Typography>
            </>
          );
          if (!path)
            return (
              <Box key={name} sx={STAT}>
                {content}
              </Box>
            );
          return (
            <ButtonBase
              key={name}
              component={Link}
              to={path}
              sx={{ ...STAT, '&:hover': { bgcolor: 'action.hover' }, '&.Mui-focusVisible': { outlineOffset: -3 } }}
            >
              {content}
            </ButtonBase>
          );
        })}
    </Card>
  );
}

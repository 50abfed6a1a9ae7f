import { Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { To } from './links.tsx';

interface PageProps {
  title: string;
  /** The list that it is a part of. */
  under?: [path: string, name: string];
  badges?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, under, badges, lead, actions, children }: PageProps): ReactNode {
  return (
    <Stack spacing={2}>
      <title>{`${title} · Strum`}</title>
      <Stack direction="row" sx={{ alignItems: 'flex-end', flexWrap: 'wrap', gap: 1.5 }}>
        <Box sx={{ flex: '1 1 320px', minWidth: 0, overflowWrap: 'anywhere' }}>
          {under && (
            <Typography variant="body2">
              <To path={under[0]}>{under[1]}</To>
            </Typography>
          )}
          <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', columnGap: 1 }}>
            <Typography variant="h1">{title}</Typography>
            {badges}
          </Stack>
          {lead && <Typography sx={{ color: 'text.secondary', mt: 0.25 }}>{lead}</Typography>}
        </Box>
        {actions && (
          <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
            {actions}
          </Stack>
        )}
      </Stack>
      {children}
    </Stack>
  );
}

/** Side by side where there is room. `shares` are the columns' widths. */
export function Columns({ shares = [1, 1], children }: { shares?: number[]; children: ReactNode }): ReactNode {
  const lg = shares.map((share) => `minmax(0, ${share}fr)`).join(' ');
  return (
    <Box sx={{ display: 'grid', gap: 2, alignItems: 'start', gridTemplateColumns: { xs: 'minmax(0, 1fr)', lg } }}>
      {children}
    </Box>
  );
}

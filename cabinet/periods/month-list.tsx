import { Box, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { monthTitle } from '../../admin/language/format.ts';
import { Empty } from '../../admin/parts/panel.tsx';

interface MonthItemProps {
  month: string;
  badge?: ReactNode;
  buttons: ReactNode;
  children: ReactNode;
}

export function MonthItem({ month, badge, buttons, children }: MonthItemProps): ReactNode {
  return (
    <Stack component="li" direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1, px: 2, py: 1.5 }}>
      <Box sx={{ flex: '1 1 300px', minWidth: 0 }}>
        <Typography variant="h3" sx={{ fontSize: '0.9375rem' }}>
          {monthTitle(month)} {badge}
        </Typography>
        {children}
      </Box>
      {buttons}
    </Stack>
  );
}

export function MonthList({ empty, children }: { empty: string; children: ReactNode[] }): ReactNode {
  if (children.length === 0) return <Empty>{empty}</Empty>;
  return (
    <Box component="ul" sx={{ m: 0, p: 0, '& > li + li': { borderTop: 1, borderColor: 'divider' } }}>
      {children}
    </Box>
  );
}

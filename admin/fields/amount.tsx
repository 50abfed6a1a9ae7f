import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { figure } from './format.ts';

/** Zero is dimmed, so that the eye finds what is owed. */
export function Amount({ of, alarming = false }: { of: string; alarming?: boolean }): ReactNode {
  const color = of === '0.00' ? 'text.secondary' : alarming ? 'error.main' : undefined;
  return (
    <Box component="span" sx={{ color }}>
      {figure(of)}
    </Box>
  );
}

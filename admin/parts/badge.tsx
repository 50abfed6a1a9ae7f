import { alpha, Box } from '@mui/material';
import type { ReactNode } from 'react';

export type Tone = 'success' | 'info' | 'warning' | 'error' | 'plain';

export function Badge({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <Box
      component="span"
      sx={({ palette }) => {
        const color = tone === 'plain' ? palette.text.secondary : palette[tone].main;
        const shape = {
          display: 'inline-block',
          px: 0.75,
          borderRadius: 0.5,
          whiteSpace: 'nowrap',
          lineHeight: '20px',
        };
        return { ...shape, color, bgcolor: alpha(color, 0.1), fontSize: 12, fontWeight: 600 };
      }}
    >
      {children}
    </Box>
  );
}

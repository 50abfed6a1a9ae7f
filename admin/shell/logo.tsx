import Bolt from '@mui/icons-material/Bolt';
import { Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <Bolt
        sx={{ fontSize: 26, p: 0.375, borderRadius: 0.75, bgcolor: 'primary.main', color: 'primary.contrastText' }}
      />
      <Typography component="span" sx={{ fontSize: 17, fontWeight: 700 }}>
        Strum
      </Typography>
    </Stack>
  );
}

import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';

/** A message as its reader has it. */
export function Letter({ subject, text }: { subject?: string; text?: string }): ReactNode {
  return (
    <Box sx={{ p: 1.5, borderRadius: 1, bgcolor: 'action.hover', overflowWrap: 'anywhere' }}>
      {subject && <Typography sx={{ fontWeight: 600, mb: 1 }}>{subject}</Typography>}
      <Typography sx={{ whiteSpace: 'pre-wrap' }}>{text}</Typography>
    </Box>
  );
}

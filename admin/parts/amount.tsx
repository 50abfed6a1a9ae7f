import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { money } from '../language/format.ts';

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

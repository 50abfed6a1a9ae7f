import { Chip, type ChipProps } from '@mui/material';
import type { ReactNode } from 'react';
import { inWords } from './format.ts';

const COLOURS: Record<string, ChipProps['color']> = {
  checking: 'info',
  active: 'success',
  terminating: 'warning',
  rejected: 'error',
  pay: 'info',
  consume: 'info',
  settle: 'warning',
  settled: 'success',
  paid: 'success',
  overdue: 'error',
  reversed: 'error',
  provisional: 'warning',
  estimated: 'warning',
};

export function Badge({ of }: { of: string }): ReactNode {
  return <Chip size="small" variant="outlined" color={COLOURS[of]} label={inWords(of)} />;
}

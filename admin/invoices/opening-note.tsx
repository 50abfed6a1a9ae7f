import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { t } from '../language/language.ts';

/** Stands where an invoice of Strum's has its working. */
export const OpeningNote = (): ReactNode => (
  <Alert severity="info">
    {t(
      'This invoice was issued in the previous billing system. The amount is what was still unpaid of it when the contract moved here. Its document and calculation stayed there.',
      'Цей рахунок виставлено в попередній системі. Тут наведено суму, яка лишалася несплаченою на час перенесення договору. Сам документ і розрахунок залишилися там.',
    )}
  </Alert>
);

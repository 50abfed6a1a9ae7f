import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { SkipCause, StatementRow } from '../../imports/model/statement.ts';
import { day, figure, money, NONE } from '../language/format.ts';
import { t } from '../language/language.ts';
import { type Column, PlainTable } from '../parts/table.tsx';

function sumIf(cause: SkipCause | undefined, { skipped, amount, currency }: StatementRow): string {
  const sum = amount.replace('-', '');
  if (currency !== 'UAH') return amount.startsWith('-') === !!cause ? `${figure(sum)} ${currency}` : '';
  return skipped === cause ? money(sum) : '';
}

export function SampleLines({ lines }: { lines: StatementRow[] }): ReactNode {
  const title = t('These rows are read as', 'Ці рядки прочитано так');
  const columns: Column<StatementRow>[] = [
    { title: t('Day', 'Дата'), cell: ({ paidOn }) => day(paidOn) },
    { title: t('Received', 'Надійшло'), numeric: true, cell: (line) => sumIf(undefined, line) },
    { title: t('Paid out', 'Списано'), numeric: true, cell: (line) => sumIf('outgoing', line) },
    { title: t('Payer', 'Платник'), wraps: true, cell: ({ payer }) => payer || NONE },
    { title: t('Code', 'Код'), cell: ({ code }) => code || NONE },
    { title: t('Document', 'Документ'), cell: ({ document }) => document || NONE },
    { title: t('Purpose', 'Призначення'), wraps: true, cell: ({ purpose }) => purpose || NONE },
  ];
  return (
    <Box>
      <Typography variant="body2" sx={{ fontWeight: 500, mb: 0.5 }}>
        {title}
      </Typography>
      <PlainTable label={title} rows={lines} columns={columns} />
    </Box>
  );
}

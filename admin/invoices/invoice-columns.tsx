import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { InvoiceView } from '../../api/views/invoice.ts';
import { Amount } from '../fields/amount.tsx';
import { Badge } from '../fields/badge.tsx';
import { day, figure, inWords, month } from '../fields/format.ts';
import type { Column } from '../fields/rows.tsx';
import { WorkingButton } from './working-button.tsx';

type Instalment = InvoiceView['instalments'][number];

function perInstalment({ instalments }: InvoiceView, cell: (instalment: Instalment) => ReactNode): ReactNode {
  const lines = instalments.map((instalment, position) => ({ instalment, key: `${position}` }));
  return lines.length === 0 ? '—' : lines.map(({ instalment, key }) => <div key={key}>{cell(instalment)}</div>);
}

function Kind({ invoice: { kind, status, provisional, estimated } }: { invoice: InvoiceView }): ReactNode {
  return (
    <Stack direction="row" spacing={1} sx={{ alignItems: 'center' }}>
      <span>{inWords(kind)}</span>
      {status === 'cancelled' && <Badge of="cancelled" />}
      {provisional && <Badge of="provisional" />}
      {estimated && <Badge of="estimated" />}
    </Stack>
  );
}

export const INVOICE_COLUMNS: Column<InvoiceView>[] = [
  { title: 'No.', cell: (invoice) => <WorkingButton invoice={invoice} /> },
  { title: 'Kind', cell: (invoice) => <Kind invoice={invoice} /> },
  { title: 'Month', cell: (invoice) => month(invoice.month) },
  { title: 'Issued', cell: ({ issuedOn }) => day(issuedOn) },
  { title: 'kWh', numeric: true, cell: ({ kwh }) => figure(kwh) },
  { title: 'UAH/kWh', numeric: true, cell: ({ price }) => figure(price) },
  { title: 'Total, UAH', numeric: true, cell: ({ total }) => figure(total) },
  { title: 'Due', cell: (invoice) => perInstalment(invoice, ({ dueOn }) => day(dueOn)) },
  {
    title: 'To pay',
    numeric: true,
    cell: (invoice) =>
      invoice.instalments.length > 0 ? perInstalment(invoice, ({ amount }) => figure(amount)) : figure(invoice.payable),
  },
  { title: 'Unpaid', numeric: true, cell: (invoice) => perInstalment(invoice, ({ unpaid }) => <Amount of={unpaid} />) },
];

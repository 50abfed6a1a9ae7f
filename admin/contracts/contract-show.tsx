import { Alert, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { Loading, Title } from 'react-admin';
import { useParams } from 'react-router-dom';
import type { ContractView } from '../../api/views/contract.ts';
import type { PeriodView } from '../../api/views/period.ts';
import type { NotificationView, PaymentView } from '../../api/views/records.ts';
import { Badge } from '../fields/badge.tsx';
import { day, figure, inWords, month } from '../fields/format.ts';
import type { Column } from '../fields/rows.tsx';
import { INVOICE_COLUMNS } from '../invoices/invoice-columns.tsx';
import { useReply } from '../shell/data-provider.ts';
import { ContractSummary } from './contract-summary.tsx';
import { Section } from './section.tsx';

const PERIOD_COLUMNS: Column<PeriodView>[] = [
  { title: 'Month', cell: (period) => month(period.month) },
  { title: 'Days', cell: ({ from, to }) => `${day(from)} – ${day(to)}` },
  { title: 'Stage', cell: ({ stage }) => <Badge of={stage} /> },
  { title: 'Declared, kWh', numeric: true, cell: ({ declaredKwh }) => figure(declaredKwh) },
  { title: 'Used, kWh', numeric: true, cell: ({ actualKwh }) => figure(actualKwh) },
  { title: 'Cost, UAH', numeric: true, cell: ({ total }) => figure(total) },
  { title: 'Act', cell: ({ act }) => act && inWords(act.status) },
];

const PAYMENT_COLUMNS: Column<PaymentView>[] = [
  { title: 'Paid on', cell: ({ paidOn }) => day(paidOn) },
  { title: 'Reference', cell: ({ reference }) => reference },
  { title: 'Recorded on', cell: ({ recordedOn }) => day(recordedOn) },
  { title: 'Amount, UAH', numeric: true, cell: ({ amount }) => figure(amount) },
  {
    title: 'State',
    cell: ({ reversal }) =>
      reversal ? (
        <>
          <Badge of="reversed" /> {day(reversal.on)}: {reversal.reason}
        </>
      ) : (
        'Counted'
      ),
  },
];

const MESSAGE_COLUMNS: Column<NotificationView>[] = [
  { title: 'Day', cell: ({ createdOn }) => day(createdOn) },
  { title: 'Message', cell: ({ kind }) => inWords(kind) },
  { title: 'Invoice', cell: ({ details }) => (typeof details.number === 'string' ? `No. ${details.number}` : '') },
];

export function ContractShow(): ReactNode {
  // Not react-admin's own loader, which would first show the list's row, and that has fewer fields.
  const path = `/contracts/${encodeURIComponent(useParams().id ?? '')}`;
  const { data: record, error } = useReply<ContractView>(path);
  if (error)
    return (
      <Alert severity="error" sx={{ mt: 2 }}>
        {error.message}
      </Alert>
    );
  if (!record) return <Loading />;
  return (
    <Stack spacing={2} sx={{ mt: 2 }}>
      <Title title={<span>Contract {record.number}</span>} />
      <ContractSummary contract={record} />
      <Section title="Periods" path={`${path}/periods`} empty="No period has opened." columns={PERIOD_COLUMNS} />
      <Section title="Invoices" path={`${path}/invoices`} empty="Nothing has been billed." columns={INVOICE_COLUMNS} />
      <Section title="Payments" path={`${path}/payments`} empty="Nothing has been paid." columns={PAYMENT_COLUMNS} />
      <Section
        title="Messages to the consumer"
        path={`${path}/notifications`}
        empty="There are none."
        columns={MESSAGE_COLUMNS}
      />
    </Stack>
  );
}

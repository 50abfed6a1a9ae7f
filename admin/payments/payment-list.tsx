import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { PaymentRow } from '../../api/routes/payments.ts';
import { linesTitle } from '../bank/line-words.tsx';
import { day, money, NONE } from '../language/format.ts';
import { t } from '../language/language.ts';
import { monthOptions } from '../lists/filters.tsx';
import { ExportButton, ListPage } from '../lists/list-page.tsx';
import { Amount } from '../parts/facts.tsx';
import { ContractLink, To } from '../parts/links.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useToday } from '../shell/installation.ts';
import { invoicePath } from '../shell/paths.ts';
import { PaymentMenu } from './payment-menu.tsx';
import { documentOf, PaymentFate } from './payment-words.tsx';

export function PaymentList(): ReactNode {
  const empty = t(
    'Import a bank statement, or record one on the page of its contract or invoice.',
    'Імпортуйте банківську виписку або внесіть платіж на сторінці його договору чи рахунку.',
  );
  return (
    <ListPage<PaymentRow>
      title={t('Payments', 'Платежі')}
      actions={
        <>
          <Button component={Link} to="/statement-lines">
            {linesTitle()}
          </Button>
          <ExportButton />
        </>
      }
      search={t('Document, consumer or contract', 'Документ, споживач або договір')}
      filters={[
        {
          name: 'paidIn',
          label: t('Month', 'Місяць'),
          any: t('Any month', 'Усі місяці'),
          options: monthOptions(useToday()),
        },
        {
          name: 'reversed',
          label: t('State', 'Стан'),
          any: t('Any state', 'Усі стани'),
          options: [
            ['false', t('Not reversed', 'Не сторновані')],
            ['true', t('Reversed', 'Сторновані')],
          ],
        },
      ]}
      sort={{ field: 'paidOn', order: 'DESC' }}
      empty={`${t('There are no payments yet.', 'Платежів ще немає.')} ${empty}`}
      sums={({ amount }, { reversed }) =>
        `${t('in all', 'разом')} ${money(amount)}${reversed === undefined ? t(', counting any that are struck out', ', включно із закресленими') : ''}`
      }
      columns={[
        { title: t('Paid', 'Сплачено'), sort: 'paidOn', cell: ({ paidOn }) => day(paidOn) },
        { title: t('Contract', 'Договір'), wraps: true, cell: (row) => <ContractLink of={row} tab="account" /> },
        {
          title: t('Document', 'Документ'),
          wraps: true,
          cell: (row) => (
            <>
              <span title={row.reference}>{documentOf(row)}</span> <PaymentFate {...row} />
            </>
          ),
          note: ({ reason }) => reason && reason,
        },
        {
          title: t('Invoice', 'Рахунок'),
          cell: ({ invoiceId, invoiceNumber }) =>
            invoiceId ? <To path={invoicePath(invoiceId)}>{invoiceNumber}</To> : NONE,
        },
        { title: t('Recorded', 'Внесено'), sort: 'recordedOn', cell: ({ recordedOn }) => day(recordedOn) },
        {
          title: t('Amount', 'Сума'),
          sort: 'amount',
          numeric: true,
          cell: ({ amount, reversedOn }) => <Amount of={amount} struck={!!reversedOn} />,
        },
        mayAct('operator') && { title: t('Actions', 'Дії'), numeric: true, cell: (row) => <PaymentMenu {...row} /> },
      ]}
    />
  );
}

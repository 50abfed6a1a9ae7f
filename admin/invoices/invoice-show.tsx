import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { WorkedInvoice } from '../../api/views/invoice.ts';
import { isPositive } from '../../rules/money/amounts.ts';
import { ActionButton, ActionMenu } from '../actions/action-menus.tsx';
import { InvoiceFiles } from '../documents/invoice-files.tsx';
import { day, quantity } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Amount } from '../parts/amount.tsx';
import { Stats } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Page } from '../parts/page.tsx';
import { Panel } from '../parts/panel.tsx';
import { Rows } from '../parts/rows.tsx';
import { ShowPage } from '../parts/show-page.tsx';
import { InstalmentTables } from '../sanctions/sanctions-table.tsx';
import { useToday } from '../shell/installation.ts';
import { contractPath } from '../shell/paths.ts';
import { InvoiceBadge, invoiceTitle, standingOf } from './invoice-words.tsx';
import { WhyThisAmount } from './why-this-amount.tsx';

const under = (): [string, string] => ['/invoices', t('Invoices', 'Рахунки')];

function Instalments({ instalments }: WorkedInvoice): ReactNode {
  const [title, today] = [t('Instalments', 'Планові платежі'), useToday()];
  return (
    <Panel title={title} flush>
      <Rows
        label={title}
        rows={instalments}
        columns={[
          { title: t('Due', 'Строк'), cell: ({ dueOn }) => day(dueOn) },
          { title: t('Amount', 'Сума'), numeric: true, cell: ({ amount }) => <Amount of={amount} /> },
          {
            title: t('Unpaid', 'Не сплачено'),
            numeric: true,
            cell: ({ unpaid, dueOn }) => <Amount of={unpaid} alarming={dueOn < today} />,
          },
        ]}
      />
    </Panel>
  );
}

function Invoice({ invoice }: { invoice: WorkedInvoice }): ReactNode {
  const { id: invoiceId, contractId, kwh, price, net, vat, total, payable } = invoice;
  const standing = standingOf(invoice, useToday());
  return (
    <Page
      title={invoiceTitle(invoice)}
      under={under()}
      badges={<InvoiceBadge {...standing} />}
      lead={
        <>
          <To path={contractPath(contractId, 'invoices')}>{`${invoice.contractNumber} · ${invoice.consumerName}`}</To>
          {` · ${t('issued', 'виставлено')} ${day(invoice.issuedOn)}`}
        </>
      }
      actions={
        <>
          <InvoiceFiles contractId={contractId} invoiceId={invoiceId} />
          <ActionMenu
            contractId={contractId}
            label={t('Actions', 'Дії')}
            types={['invoice-received', 'credit-transferred', 'debt-written-off']}
            on={{ invoiceId }}
          />
          {isPositive(standing.unpaid) && (
            <ActionButton contractId={contractId} wanted={{ type: 'payment', invoiceId }} look="primary" />
          )}
        </>
      }
    >
      <Stats
        of={[
          kwh !== null && [t('Volume', 'Обсяг'), quantity(kwh, 'kWh')],
          price !== null && [t('Price, ₴/kWh', 'Ціна, ₴/кВт·год'), quantity(price, undefined)],
          net !== total && [t('Net', 'Без ПДВ'), <Amount key="net" of={net} />],
          net !== total && [t('VAT', 'ПДВ'), <Amount key="vat" of={vat} />],
          [t('Total', 'Разом'), <Amount key="total" of={total} />],
          payable !== total && [t('Payable', 'До сплати'), <Amount key="payable" of={payable} />],
        ]}
      />
      {invoice.estimated && (
        <Alert severity="warning">
          {t('It rests on an estimated reading.', 'Рахунок спирається на розрахункові дані обліку.')}
        </Alert>
      )}
      {invoice.provisional && (
        <Alert severity="warning">
          {t(
            'It rests on a rate past the day that the rate was confirmed to.',
            'Рахунок спирається на ставку, яку на ці дні не було підтверджено.',
          )}
        </Alert>
      )}
      <WhyThisAmount invoice={invoice} />
      <InstalmentTables tables={invoice.sanctions} />
      {invoice.instalments.length > 0 && <Instalments {...invoice} />}
    </Page>
  );
}

export const InvoiceShow = (): ReactNode => (
  <ShowPage<WorkedInvoice> under={under()}>{(invoice) => <Invoice invoice={invoice} />}</ShowPage>
);

import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { InvoiceView } from '../../api/views/invoice.ts';
import type { Day } from '../../rules/base/days/day.ts';
import { day, quantity } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Amount, Stats } from '../parts/facts.tsx';
import { Panel } from '../parts/panel.tsx';
import { PlainTable } from '../parts/table.tsx';

export function InvoiceFigures({ invoice }: { invoice: InvoiceView }): ReactNode {
  const { kwh, price, net, vat, total, payable } = invoice;
  return (
    <>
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
    </>
  );
}

export function Instalments({ invoice: { instalments }, today }: { invoice: InvoiceView; today: Day }): ReactNode {
  const title = t('Instalments', 'Планові платежі');
  if (instalments.length === 0) return null;
  return (
    <Panel title={title} flush>
      <PlainTable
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

/** Stands where an invoice of Strum's has its working. */
export const OpeningNote = (): ReactNode => (
  <Alert severity="info">
    {t(
      'This invoice was issued in the previous billing system. The amount is what was still unpaid of it when the contract moved here. Its document and calculation stayed there.',
      'Цей рахунок виставлено в попередній системі. Тут наведено суму, яка лишалася несплаченою на час перенесення договору. Сам документ і розрахунок залишилися там.',
    )}
  </Alert>
);

import type { ReactNode } from 'react';
import type { LinePayment, LineView } from '../../api/views/statement-line.ts';
import { joined } from '../../rules/base/language.ts';
import { day, money, NONE, sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Amount } from '../parts/facts.tsx';
import { ContractLink, To } from '../parts/links.tsx';
import { Muted, Panel } from '../parts/panel.tsx';
import { PlainTable } from '../parts/table.tsx';
import { documentOf, PaymentFate } from '../payments/payment-words.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { invoicePath } from '../shell/paths.ts';
import { AssignButton } from './decisions.tsx';

export function Suggestions({ line }: { line: LineView }): ReactNode {
  const title = t('Suggestions', 'Імовірні договори');
  return (
    <Panel title={title} lead={t('The likeliest first.', 'Спершу найімовірніші.')} flush>
      <PlainTable
        label={title}
        rows={line.suggestions}
        empty={t('Nothing in this line points to a contract.', 'Ніщо в цьому рядку не вказує на договір.')}
        columns={[
          { title: t('Contract', 'Договір'), wraps: true, cell: (one) => <ContractLink of={one} tab="account" /> },
          {
            title: t('Invoice', 'Рахунок'),
            cell: ({ invoice }) =>
              invoice ? (
                <>
                  <To path={invoicePath(invoice.id)}>{invoice.number}</To>
                  <Muted>{`${t('unpaid', 'не сплачено')} ${money(invoice.unpaid)}`}</Muted>
                </>
              ) : (
                NONE
              ),
          },
          { title: t('Why', 'Чому'), wraps: true, cell: ({ reasons }) => sentence(joined(reasons, '; ')) },
          { title: t('Debt', 'Борг'), numeric: true, cell: ({ debt }) => <Amount of={debt} /> },
          mayAct('operator') && {
            title: t('Decision', 'Рішення'),
            numeric: true,
            cell: (one) => <AssignButton line={line} to={one} />,
          },
        ]}
      />
    </Panel>
  );
}

interface PaymentsProps {
  title: string;
  payments: LinePayment[];
  action: [title: string, cell: (payment: LinePayment) => ReactNode] | false;
}

export function Payments({ title, payments, action }: PaymentsProps): ReactNode {
  if (payments.length === 0) return null;
  return (
    <Panel title={title} flush>
      <PlainTable
        label={title}
        rows={payments}
        columns={[
          { title: t('Paid', 'Сплачено'), cell: ({ paidOn }) => day(paidOn) },
          { title: t('Contract', 'Договір'), wraps: true, cell: (one) => <ContractLink of={one} tab="account" /> },
          {
            title: t('Document', 'Документ'),
            wraps: true,
            cell: (one) => (
              <>
                {documentOf(one)} <PaymentFate {...one} />
              </>
            ),
          },
          {
            title: t('Invoice', 'Рахунок'),
            cell: ({ invoiceId, invoiceNumber }) =>
              invoiceId ? <To path={invoicePath(invoiceId)}>{invoiceNumber}</To> : NONE,
          },
          {
            title: t('Amount', 'Сума'),
            numeric: true,
            cell: ({ amount, reversedOn }) => <Amount of={amount} struck={!!reversedOn} />,
          },
          action && { title: action[0], numeric: true, cell: action[1] },
        ]}
      />
    </Panel>
  );
}

import type { ReactNode } from 'react';
import type { ContractView } from '../../api/views/contract.ts';
import { say } from '../../rules/base/language.ts';
import type { StatementLine } from '../../rules/contract/account/statement.ts';
import { ActionButton } from '../actions/action-menus.tsx';
import { invoiceTitle } from '../invoices/invoice-words.tsx';
import { day } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { Amount } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Panel } from '../parts/panel.tsx';
import { FetchedTable } from '../parts/table.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { invoicePath } from '../shell/paths.ts';
import { TIMELINE_NAMES } from './timeline-words.ts';

const ENTRY_NAMES = {
  ...TIMELINE_NAMES,
  'write-off-undone': say('Part of a write-off proved not to be owed', 'Частина списаного виявилася не боргом'),
  'opening-credit': say('Opening credit', 'Перенесена переплата'),
};

function Entry({ line: { type, invoice, note, void: isVoid } }: { line: StatementLine }): ReactNode {
  const name = pick(ENTRY_NAMES[type]);
  return (
    <>
      {invoice ? (
        <To path={invoicePath(invoice.id)}>{invoiceTitle(invoice)}</To>
      ) : (
        [name, note].filter(Boolean).join(' · ')
      )}{' '}
      {isVoid && <Badge>{invoice ? t('Cancelled', 'Скасовано') : t('Reversed', 'Сторновано')}</Badge>}
    </>
  );
}

function Side({ line, sign }: { line: StatementLine; sign: '' | '-' }): ReactNode {
  return (
    line.amount.startsWith('-') === (sign === '-') && <Amount of={line.amount.replace('-', '')} struck={line.void} />
  );
}

export function Account({ contract: { id } }: { contract: ContractView }): ReactNode {
  const title = t('Account', 'Взаєморозрахунки');
  return (
    <Panel
      title={title}
      lead={t(
        'The balance is what the consumer owes. Below zero, it is what they are owed.',
        'Сальдо — це борг споживача. Від’ємне сальдо — борг перед ним.',
      )}
      flush
    >
      <FetchedTable<StatementLine>
        label={title}
        path={`/contracts/${id}/statement`}
        empty={t('Nothing has been billed or paid yet.', 'Ще нічого не нараховано й не сплачено.')}
        columns={[
          { title: t('Day', 'Дата'), cell: ({ on }) => day(on) },
          { title: t('Entry', 'Операція'), wraps: true, cell: (line) => <Entry line={line} /> },
          { title: t('Debit', 'Дебет'), numeric: true, cell: (line) => <Side line={line} sign="" /> },
          { title: t('Credit', 'Кредит'), numeric: true, cell: (line) => <Side line={line} sign="-" /> },
          {
            title: t('Balance', 'Сальдо'),
            numeric: true,
            cell: ({ balance }) => (
              <b>
                <Amount of={balance} />
              </b>
            ),
          },
          mayAct('operator') && {
            title: t('Actions', 'Дії'),
            numeric: true,
            cell: ({ paymentId, void: isVoid }) =>
              paymentId &&
              !isVoid && (
                <ActionButton
                  contractId={id}
                  wanted={{ type: 'reversal', paymentId }}
                  label={t('Reverse', 'Сторнувати')}
                  look="small"
                />
              ),
          },
        ]}
      />
    </Panel>
  );
}

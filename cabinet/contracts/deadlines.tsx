import type { ReactNode } from 'react';
import { day, money, month } from '../../admin/language/format.ts';
import { pick, t } from '../../admin/language/language.ts';
import { Facts } from '../../admin/parts/facts.tsx';
import { Muted, Panel } from '../../admin/parts/panel.tsx';
import type { OwnDeadline } from '../../api/cabinet/contracts.ts';
import { type Phrase, say } from '../../rules/base/language.ts';

const WORDS: Record<OwnDeadline['kind'], Phrase> = {
  'supply-starts': say('Supply starts', 'Початок постачання'),
  'plan-due': say('Last day to send the hourly plan for', 'Останній день, щоб подати погодинний графік на'),
  'payment-due': say('Last day to pay', 'Останній день, щоб сплатити'),
  'volume-change': say('Last day to change the volume for', 'Останній день, щоб змінити обсяг на'),
  'act-signing': say(
    'Last day to sign, or object to, the act for',
    'Останній день, щоб підписати чи заперечити акт за',
  ),
  'breach-cure': say('Last day to put right the breach', 'Останній день, щоб усунути порушення'),
  disconnection: say('From this day you may be disconnected', 'З цього дня вас можуть відключити'),
  'prolongation-notice': say(
    'Last day to decline a further term',
    'Останній день, щоб відмовитися від продовження договору',
  ),
  'term-ends': say('The term ends, and the contract goes on', 'Строк дії спливає, і договір продовжується'),
  'supply-ends': say('Last day of supply', 'Останній день постачання'),
};

function inWords({ kind, month: period, amount, invoiceNumber }: OwnDeadline): string {
  const what = amount
    ? `${money(amount)} ${t('on invoice No.', 'за рахунком №')}\u00a0${invoiceNumber}`
    : period && month(period);
  return [pick(WORDS[kind]), what].filter(Boolean).join(' ');
}

export function Deadlines({ of }: { of: OwnDeadline[] }): ReactNode {
  const days = [...new Set(of.map(({ on }) => on))];
  const dueOn = (date: string) =>
    of.filter(({ on }) => on === date).map((one) => <div key={inWords(one)}>{inWords(one)}</div>);
  return (
    <Panel title={t('Dates ahead', 'Найближчі строки')}>
      {days.length > 0 ? (
        <Facts of={days.map((date) => [day(date), dueOn(date)])} />
      ) : (
        <Muted>{t('There are none.', 'Їх немає.')}</Muted>
      )}
    </Panel>
  );
}

import type { ReactNode } from 'react';
import type { ContractView } from '../../api/views/contract.ts';
import type { NotificationView } from '../../api/views/records.ts';
import type { OwnKind } from '../../rules/contracts/message-kinds.ts';
import { GROUND_NAMES, VOID_CAUSE_NAMES } from '../../rules/ending/names.ts';
import { type Phrase, say } from '../../rules/language.ts';
import { NOTICE_REASONS } from '../actions/ending-forms.tsx';
import { failedCriteria } from '../applications/criteria.tsx';
import { capitalised, day, money, month, quantity } from '../language/format.ts';
import { nameIn, t } from '../language/language.ts';
import { useOffer, useOfferName } from '../offers/offers.ts';
import { LoadedRows } from '../parts/loaded-rows.tsx';
import { Panel } from '../parts/panel.tsx';

const MESSAGE_NAMES: Record<OwnKind, Phrase> = {
  accepted: say('Application accepted', 'Заяву прийнято'),
  rejected: say('Application rejected', 'Заяву відхилено'),
  invoice: say('Invoice', 'Рахунок'),
  'payment-due': say('Reminder to pay', 'Нагадування про оплату'),
  'payment-overdue': say('Payment overdue', 'Оплату прострочено'),
  'terms-changed': say('New terms', 'Нові умови'),
  'offer-changed': say('Change of offer', 'Зміна пропозиції'),
  'term-ending': say('The term is ending', 'Спливає строк дії'),
  prolonged: say('Contract prolonged', 'Договір продовжено'),
  addendum: say('Addendum', 'Додаткова угода'),
  'no-prolongation': say('No prolongation', 'Без пролонгації'),
  breach: say('Notice of a breach', 'Повідомлення про порушення'),
  'disconnection-warning': say('Warning of disconnection', 'Попередження про відключення'),
  'termination-notice': say('Notice of termination', 'Повідомлення про розірвання'),
  'notice-received': say('Notice received', 'Повідомлення отримано'),
  'notice-withdrawn': say('Notice withdrawn', 'Повідомлення відкликано'),
  voided: say('Contract void', 'Договір утратив чинність'),
  ended: say('Contract ended', 'Договір припинено'),
};

const on = (words: string) => (value: string) => `${words} ${day(value)}`;

/** Messages share their details' names, so each detail has its words once. */
const wordsOfDetails = (offerName: (id: string) => string): Record<string, (value: string) => string> => ({
  number: (number) => `${t('invoice', 'рахунок')} ${number}`,
  month,
  kwh: (kwh) => quantity(kwh, 'kWh'),
  payable: money,
  unpaid: money,
  offer: offerName,
  version: (version) => `${t('version', 'версія')} ${version}`,
  ground: (ground) => nameIn(GROUND_NAMES, ground),
  cause: (cause) => nameIn(VOID_CAUSE_NAMES, cause),
  reason: (reason) => nameIn(NOTICE_REASONS, reason),
  dueOn: on(t('due', 'строк')),
  supplyFrom: on(t('supply from', 'постачання з')),
  from: on(t('from', 'з')),
  periodsFrom: on(t('for periods from', 'для періодів із')),
  fromMonth: (first) => `${t('first period', 'перший період')}: ${month(first)}`,
  cureBy: on(t('to be cured by', 'усунути до')),
  disconnectFrom: on(t('from', 'з')),
  termEnds: on(t('last day', 'останній день')),
  endsOn: on(t('last day', 'останній день')),
});

export function Messages({ contract }: { contract: ContractView }): ReactNode {
  const [offer, words] = [
    useOffer(contract.offer, contract.offerVersion).data?.document,
    wordsOfDetails(useOfferName()),
  ];
  const names = { ...Object.fromEntries(offer?.warnings.map(({ id, text }) => [id, text]) ?? []), ...MESSAGE_NAMES };
  function about({ details }: NotificationView): string {
    const parts = Object.entries(words).flatMap(([name, inWords]) =>
      details[name] ? inWords(String(details[name])) : [],
    );
    return (
      failedCriteria(offer, (details.failedCriteria ?? []) as string[]) ??
      (details.reason ? parts.join(' · ') : capitalised(parts.join(' · ')))
    );
  }
  const title = t('Messages to the consumer', 'Повідомлення споживачеві');
  return (
    <Panel
      title={title}
      lead={t(
        'Strum stores them on their day. It does not send them.',
        'Strum зберігає їх у належний день, але не надсилає.',
      )}
      flush
    >
      <LoadedRows<NotificationView>
        label={title}
        path={`/contracts/${contract.id}/notifications`}
        newestFirst
        empty={t('There are no messages yet.', 'Повідомлень ще немає.')}
        columns={[
          { title: t('Day', 'Дата'), cell: ({ createdOn }) => day(createdOn) },
          { title: t('Message', 'Повідомлення'), wraps: true, cell: ({ kind }) => nameIn(names, kind) },
          { title: t('About', 'Про що'), wraps: true, cell: about },
        ]}
      />
    </Panel>
  );
}

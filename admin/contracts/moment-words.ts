import { type Phrase, say } from '../../rules/base/language.ts';
import { GROUND_NAMES, VOID_CAUSE_NAMES } from '../../rules/catalog/offer/ending-names.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import { SANCTION_NAMES } from '../../rules/contract/names.ts';
import type { TimelineEntry } from '../../rules/contract/timeline.ts';
import { NOTICE_REASONS } from '../actions/ending-forms.tsx';
import { failedCriteria } from '../applications/criteria.tsx';
import { invoiceTitle } from '../invoices/invoice-words.tsx';
import { capitalised, day, money, month, quantity } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { valueInWords } from '../offers/offer-fields.tsx';

export const MOMENT_NAMES: Record<TimelineEntry['type'], Phrase> = {
  received: say('Application received', 'Заяву отримано'),
  accepted: say('Application accepted', 'Заяву прийнято'),
  'taken-over': say('Taken over from the old system', 'Перенесено з попередньої системи'),
  'opening-figures-given': say("The old system's figures entered", 'Внесено дані попередньої системи'),
  rejected: say('Application rejected', 'Заяву відхилено'),
  'supply-started': say('Supply started', 'Постачання почалося'),
  'supply-restored': say('Supply restored', 'Постачання відновлено'),
  'supply-ended': say('Supply ended', 'Постачання припинено'),
  prolonged: say('A new term began', 'Почався новий строк дії'),
  closed: say('Contract closed', 'Договір закрито'),
  reopened: say('Contract reopened', 'Договір знову відкрито'),
  invoice: say('Invoice issued', 'Виставлено рахунок'),
  payment: say('Payment received', 'Надійшов платіж'),
  reversal: say('Payment reversed', 'Платіж сторновано'),
  'facts-updated': say('Facts updated', 'Факти оновлено'),
  'volume-declared': say('Volume declared', 'Заявлено обсяг'),
  'plan-spread': say('Volume spread over the hours', 'Обсяг розподілено за годинами'),
  'inputs-given': say("Period's figures entered", 'Внесено показники періоду'),
  'correction-awaited': say('A correction waits for a figure', 'Перерахунок чекає на дані'),
  'correction-made': say('Correction made', 'Перерахунок виконано'),
  'rebilling-confirmed': say('Re-billing confirmed', 'Перерахунок підтверджено'),
  'invoice-received': say('Receipt of an invoice recorded', 'Вказано день отримання рахунку'),
  'act-signed': say('Act signed', 'Акт підписано'),
  'act-objected': say('Objection to the act', 'Заперечення до акта'),
  'refund-requested': say('Refunds requested', 'Подано заяву на повернення'),
  'refund-paid': say('Refund paid', 'Кошти повернуто'),
  'credit-transferred': say('Credit transferred', 'Переплату зараховано'),
  'compensation-granted': say('Compensation granted', 'Нараховано компенсацію'),
  'debt-written-off': say('Debt written off', 'Борг списано'),
  'sanctions-claimed': say('Sanctions claimed', 'Заявлено вимогу про санкції'),
  'sanctions-waived': say('Sanctions waived', 'Відмова від санкцій'),
  'disconnection-warned': say('Warned of disconnection', 'Попереджено про відключення'),
  disconnected: say('Disconnected', 'Відключено'),
  reconnected: say('Reconnected', 'Підключено'),
  'site-added': say('Site added', 'Додано точку обліку'),
  'site-removed': say('Site removed', 'Вилучено точку обліку'),
  'parameters-changed': say('Parameters changed', 'Параметри змінено'),
  'offer-changed': say('Offer changed', 'Пропозицію змінено'),
  'breach-noticed': say('Notice of a breach', 'Повідомлено про порушення'),
  'breach-cured': say('Breach cured', 'Порушення усунено'),
  'supplier-notice': say("Supplier's notice of termination", 'Постачальник повідомив про розірвання'),
  'consumer-notice': say("Consumer's notice", 'Повідомлення споживача'),
  'no-prolongation': say('Prolongation declined', 'Відмова від пролонгації'),
  'notice-withdrawn': say('Notice withdrawn', 'Повідомлення відкликано'),
  voided: say('Contract void', 'Договір утратив чинність'),
  addendum: say('Addendum signed', 'Підписано додаткову угоду'),
  'exit-fee-charged': say('Exit fee to be charged', 'Вирішено нарахувати штраф за розірвання'),
  'exit-fee-waived': say('Exit fee waived', 'Відмова від штрафу за розірвання'),
};

function valuesInWords(values: Record<string, string | boolean>, offer: Offer | undefined): string {
  const fields = { ...offer?.facts, ...offer?.parameters, ...offer?.inputs };
  return Object.entries(values)
    .map(([name, value]) => `${fields[name] ? pick(fields[name].label) : name}: ${valueInWords(fields[name], value)}`)
    .join('; ');
}

/** Moments share their fields' names, so each field has its words once. */
export function detailsOf(moment: TimelineEntry, offer: Offer | undefined, offerName: (id: string) => string): string {
  if (moment.type === 'invoice') return `${invoiceTitle(moment)} · ${money(moment.payable)}`;
  if (moment.type === 'rejected') return failedCriteria(offer, moment.failedCriteria) ?? moment.reason;
  const parts = [
    'month' in moment && month(moment.month),
    'kwh' in moment && quantity(moment.kwh, 'kWh'),
    'amount' in moment && money(moment.amount),
    'reference' in moment && moment.reference,
    moment.type === 'offer-changed' && offerName(moment.offer),
    'site' in moment && moment.site.eic,
    'eic' in moment && moment.eic,
    'kinds' in moment && moment.kinds.map((kind) => pick(SANCTION_NAMES[kind])).join(', '),
    'ground' in moment && pick(GROUND_NAMES[moment.ground]),
    'cause' in moment && pick(VOID_CAUSE_NAMES[moment.cause]),
    moment.type === 'facts-updated' && valuesInWords(moment.facts, offer),
    moment.type === 'parameters-changed' && valuesInWords(moment.parameters, offer),
    'inputs' in moment && valuesInWords(moment.inputs, offer),
    'reason' in moment && (moment.type === 'consumer-notice' ? pick(NOTICE_REASONS[moment.reason]) : moment.reason),
    'firstMonth' in moment && `${t('First period', 'Перший період')}: ${month(moment.firstMonth)}`,
    'price' in moment && moment.price && quantity(moment.price, 'UAH/kWh'),
    'total' in moment && moment.total && money(moment.total),
    'unpaidAdvance' in moment &&
      moment.unpaidAdvance &&
      `${t('unpaid advance', 'несплачена попередня оплата')} ${money(moment.unpaidAdvance)}`,
    'fromMonth' in moment && `${t('first period', 'перший період')}: ${month(moment.fromMonth)}`,
    'from' in moment && moment.from && `${t('from', 'з')} ${day(moment.from)}`,
    'to' in moment && `${t('through', 'по')} ${day(moment.to)}`,
    'receivedOn' in moment && day(moment.receivedOn),
    'cureBy' in moment && `${t('to be cured by', 'усунути до')} ${day(moment.cureBy)}`,
    'disconnectFrom' in moment && `${t('from', 'з')} ${day(moment.disconnectFrom)}`,
    'endsOn' in moment && `${t('last day', 'останній день')} ${day(moment.endsOn)}`,
    'byRule' in moment && moment.byRule && t("by the offer's own rule", 'за правилом пропозиції'),
  ];
  const text = parts.filter(Boolean).join(' · ');
  return 'month' in moment || 'ground' in moment || 'cause' in moment ? capitalised(text) : text;
}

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

export const TIMELINE_NAMES: Record<TimelineEntry['type'], Phrase> = {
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

/** Entries share their fields' names, so each field has its words once. */
export function detailsOf(entry: TimelineEntry, offer: Offer | undefined, offerName: (id: string) => string): string {
  if (entry.type === 'invoice') return `${invoiceTitle(entry)} · ${money(entry.payable)}`;
  if (entry.type === 'rejected') return failedCriteria(offer, entry.failedCriteria) ?? entry.reason;
  const parts = [
    'month' in entry && month(entry.month),
    'kwh' in entry && quantity(entry.kwh, 'kWh'),
    'amount' in entry && money(entry.amount),
    'reference' in entry && entry.reference,
    entry.type === 'offer-changed' && offerName(entry.offer),
    'site' in entry && entry.site.eic,
    'eic' in entry && entry.eic,
    'kinds' in entry && entry.kinds.map((kind) => pick(SANCTION_NAMES[kind])).join(', '),
    'ground' in entry && pick(GROUND_NAMES[entry.ground]),
    'cause' in entry && pick(VOID_CAUSE_NAMES[entry.cause]),
    entry.type === 'facts-updated' && valuesInWords(entry.facts, offer),
    entry.type === 'parameters-changed' && valuesInWords(entry.parameters, offer),
    'inputs' in entry && valuesInWords(entry.inputs, offer),
    'reason' in entry && (entry.type === 'consumer-notice' ? pick(NOTICE_REASONS[entry.reason]) : entry.reason),
    'firstMonth' in entry && `${t('First period', 'Перший період')}: ${month(entry.firstMonth)}`,
    'price' in entry && entry.price && quantity(entry.price, 'UAH/kWh'),
    'total' in entry && entry.total && money(entry.total),
    'unpaidAdvance' in entry &&
      entry.unpaidAdvance &&
      `${t('unpaid advance', 'несплачена попередня оплата')} ${money(entry.unpaidAdvance)}`,
    'fromMonth' in entry && `${t('first period', 'перший період')}: ${month(entry.fromMonth)}`,
    'from' in entry && entry.from && `${t('from', 'з')} ${day(entry.from)}`,
    'to' in entry && `${t('through', 'по')} ${day(entry.to)}`,
    'receivedOn' in entry && day(entry.receivedOn),
    'cureBy' in entry && `${t('to be cured by', 'усунути до')} ${day(entry.cureBy)}`,
    'disconnectFrom' in entry && `${t('from', 'з')} ${day(entry.disconnectFrom)}`,
    'endsOn' in entry && `${t('last day', 'останній день')} ${day(entry.endsOn)}`,
    'byRule' in entry && entry.byRule && t("by the offer's own rule", 'за правилом пропозиції'),
  ];
  const text = parts.filter(Boolean).join(' · ');
  return 'month' in entry || 'ground' in entry || 'cause' in entry ? capitalised(text) : text;
}

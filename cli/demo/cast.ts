import type { FieldValues } from '../../rules/catalog/offer/field.ts';

/** A made-up consumer, and how it behaves. */
export interface Character {
  name: string;
  offer: string;
  /** Its usual load. */
  kw: number;
  sites?: number;
  household?: boolean;
  facts?: FieldValues;
  /** A fact that its application leaves out. */
  omits?: string;
  parameters?: FieldValues;
  /** How many months into the demo it applies. `today` is on the demo's last day. */
  applies?: number | 'today';
  /** The length of its first term in months, where the offer lets the application say. */
  termMonths?: number;
  /** Its use against its plan. */
  overUse?: number;
  pays?: 'late' | 'not-after-a-month';
  /** It sends nothing for the last month that is over. */
  forgetsReadings?: boolean;
  /** What is recorded for it five days before the demo's last day. */
  lastly?: 'supplier-notice' | 'consumer-notice';
  /** Each start prints a link to its cabinet. */
  isInvited?: boolean;
}

export const CAST: Character[] = [
  { name: 'ТОВ «Пекарня Житній Колос»', offer: 'tsukrovyk-4', kw: 22, applies: 1 },
  {
    name: 'ТОВ «Меблі Ясеневий Гай»',
    offer: 'tsukrovyk-4',
    kw: 35,
    sites: 2,
    parameters: { creditFunds: true },
    pays: 'late',
    isInvited: true,
  },
  {
    name: 'ПП «Автомийка Срібна Крапля»',
    offer: 'tsukrovyk-4',
    kw: 9,
    applies: 1,
    pays: 'not-after-a-month',
    lastly: 'supplier-notice',
  },
  { name: 'ТОВ «Склади Три Тополі»', offer: 'tsukrovyk-4', kw: 15, facts: { owesPreviousSupplier: true }, applies: 1 },
  { name: 'ТОВ «Кав’ярня Ґанок»', offer: 'delekta-8', kw: 6, termMonths: 12, applies: 1 },
  { name: 'ТОВ «Друкарня Синє Перо»', offer: 'delekta-8', kw: 28, termMonths: 12, overUse: 1.16, applies: 1 },
  { name: 'ФГ «Сади Вишневої Балки»', offer: 'delekta-8', kw: 18, termMonths: 1 },
  {
    name: 'ТОВ «Холодокомбінат Іній»',
    offer: 'solipower',
    kw: 140,
    termMonths: 2,
    parameters: { openingPrice: '6.40' },
  },
  {
    name: 'ТОВ «Теплиці Зелений Обрій»',
    offer: 'solipower',
    kw: 95,
    applies: 1,
    parameters: { openingPrice: '6.55', marginPercent: '2.5' },
    forgetsReadings: true,
  },
  { name: 'ПрАТ «Ливарня Дзвін-Метал»', offer: 'ternogaz-1', kw: 420, parameters: { bilateralPercent: '40' } },
  { name: 'ТОВ «Млин Біла Хвиля»', offer: 'ternogaz-1', kw: 110, applies: 1, lastly: 'consumer-notice' },
  { name: 'ТОВ «Полімер Степовий Вітер»', offer: 'dniproazot-2', kw: 260, termMonths: 12, overUse: 1.09 },
  { name: 'Оксана Прикладенко', offer: 'dniproazot-2', kw: 3, termMonths: 12, household: true, applies: 1 },
  { name: 'ТОВ «Пральня Чиста Нитка»', offer: 'tsukrovyk-4', kw: 12, applies: 'today', omits: 'ownsSite' },
];

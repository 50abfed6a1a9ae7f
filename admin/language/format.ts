import type { Phrase } from '../../rules/language.ts';
import { language, pick, t } from './language.ts';

export const NONE = '—';
const SPACE = '\u00a0';

type Maybe = string | null | undefined;

const locale = (): string => t('en-GB', 'uk-UA');

/** Works on the text itself: a figure never passes through a float. */
export function figure(value: Maybe | number, thousands = t(',', SPACE)): string {
  if (value === null || value === undefined) return NONE;
  const [whole = '', places] = String(value).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, thousands).replace('-', '−');
  return places ? grouped + t('.', ',') + places : grouped;
}

export function money(value: Maybe): string {
  if (!value) return NONE;
  return language() === 'uk' ? `${figure(value)}${SPACE}₴` : figure(value).replace(/\d/, '₴$&');
}

const UNITS: Record<string, string> = { UAH: 'грн', kWh: 'кВт·год', MWh: 'МВт·год', kW: 'кВт' };

export const unitName = (unit: string): string =>
  t(
    unit,
    unit.replace(/UAH|[kM]Wh|kW/g, (part) => UNITS[part] ?? part),
  );

export function quantity(value: Maybe, unit: string | undefined): string {
  if (!value || !unit) return figure(value);
  return figure(value) + (unit === '%' ? '' : SPACE) + unitName(unit);
}

/** Days and months have no zone, so they are printed in the one that they are parsed in. */
const printed = (iso: string, options: Intl.DateTimeFormatOptions): string =>
  new Date(iso).toLocaleDateString(locale(), { ...options, timeZone: 'UTC' });

export function day(value: Maybe): string {
  if (!value) return NONE;
  if (language() === 'uk') return value.split('-').reverse().join('.');
  return printed(value, { day: 'numeric', month: 'short', year: 'numeric' }).replaceAll(' ', SPACE);
}

export const shortDay = (value: string): string => printed(value, { day: 'numeric', month: 'short' });
export const weekday = (value: string): string => printed(value, { weekday: 'short' });
export const shortMonth = (value: string): string => printed(`${value}-01`, { month: 'short' });
export const span = (from: Maybe, to: Maybe): string => (from === to ? day(from) : `${day(from)} – ${day(to)}`);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** As it stands in a sentence, which in Ukrainian is in lower case. */
export const month = (value: string): string =>
  `${printed(`${value}-01`, { month: 'long' })}${SPACE}${value.slice(0, 4)}`;
export const monthTitle = (value: string): string => capitalised(month(value));

/** In Kyiv, as every day in Strum is. */
export function instant(value: Maybe): string {
  if (!value) return NONE;
  const [date, time] = new Date(value).toLocaleString('sv-SE', { timeZone: 'Europe/Kyiv' }).split(' ');
  return `${day(date)}, ${time}`;
}

/** English has two forms, and Ukrainian three: for 1, for 2 and for 5. */
export function counted(count: number, en: [string, string], uk: [string, string, string]): string {
  const form = new Intl.PluralRules(locale()).select(count);
  const word = t(en[form === 'one' ? 0 : 1], uk[form === 'one' ? 0 : form === 'few' ? 1 : 2]);
  return `${figure(count)}${SPACE}${word}`;
}

export const contracts = (count: number): string =>
  counted(count, ['contract', 'contracts'], ['договір', 'договори', 'договорів']);

export const yesOrNo = (value: boolean): string => (value ? t('Yes', 'Так') : t('No', 'Ні'));

const MACHINE_FORM =
  /[«“]|[»”]|(?<![\w-])(?:(20\d\d-\d\d-\d\d)|(20\d\d-\d\d)|(?<!\d[.,\s])(-?\d+(?:\.\d+)?)( UAH| грн| kWh| кВт·год))(?![\w/-])/g;

/** Puts the days, months and amounts of a sentence in local form. What is in quotes is someone's own, and stays. */
export function localised(text: string): string {
  let depth = 0;
  return text.replace(MACHINE_FORM, (match, isDay?: string, isMonth?: string, number?: string, unit?: string) => {
    if (match.length === 1) depth = Math.max(0, depth + ('«“'.includes(match) ? 1 : -1));
    if (match.length === 1 || depth > 0) return match;
    if (isDay || isMonth) return Number.isNaN(Date.parse(match)) ? match : (isDay ? day : month)(match);
    return /UAH|грн/.test(String(unit)) ? money(number) : figure(number) + unit;
  });
}

export const sentence = (phrase: Phrase): string => capitalised(localised(pick(phrase)));

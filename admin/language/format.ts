import type { Phrase } from '../../rules/base/language.ts';
import { LOCAL_FORM, type LocalForm, NO_BREAK } from '../../rules/base/local-form.ts';
import { language, pick, t } from './language.ts';

export const NONE = '—';

type Maybe = string | null | undefined;

const form = (): LocalForm => LOCAL_FORM[language()];

export const figure = (value: Maybe | number, thousands?: string): string =>
  value === null || value === undefined ? NONE : form().figure(value, thousands);

export function money(value: Maybe): string {
  if (!value) return NONE;
  return language() === 'uk' ? `${figure(value)}${NO_BREAK}₴` : figure(value).replace(/\d/, '₴$&');
}

export const unitName = (unit: string): string => form().unit(unit);

export const quantity = (value: Maybe, unit: string | undefined): string =>
  value && unit ? form().quantity(value, unit) : figure(value);

export const day = (value: Maybe): string => (value ? form().day(value) : NONE);
export const shortDay = (value: string): string => form().printed(value, { day: 'numeric', month: 'short' });
export const weekday = (value: string): string => form().printed(value, { weekday: 'short' });
export const shortMonth = (value: string): string => form().printed(`${value}-01`, { month: 'short' });
export const span = (from: Maybe, to: Maybe): string => (from === to ? day(from) : `${day(from)} – ${day(to)}`);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const month = (value: string): string => form().month(value);
export const monthTitle = (value: string): string => capitalised(month(value));

/** In Kyiv, as every day in Strum is. */
export function instant(value: Maybe): string {
  if (!value) return NONE;
  const [date, time] = new Date(value).toLocaleString('sv-SE', { timeZone: 'Europe/Kyiv' }).split(' ');
  return `${day(date)}, ${time}`;
}

/** English has two forms, and Ukrainian three: for 1, for 2 and for 5. */
export function counted(count: number, en: [string, string], uk: [string, string, string]): string {
  const plural = new Intl.PluralRules(form().locale).select(count);
  const word = t(en[plural === 'one' ? 0 : 1], uk[plural === 'one' ? 0 : plural === 'few' ? 1 : 2]);
  return `${figure(count)}${NO_BREAK}${word}`;
}

export const contracts = (count: number): string =>
  counted(count, ['contract', 'contracts'], ['договір', 'договори', 'договорів']);

export const yesOrNo = (value: boolean): string => (value ? t('Yes', 'Так') : t('No', 'Ні'));

export const localised = (text: string): string => form().sentence(text, money);

export const sentence = (phrase: Phrase): string => capitalised(localised(pick(phrase)));

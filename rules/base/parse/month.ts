import { twoDigits } from '../days/day.ts';
import { Month } from '../days/month.ts';
import { say } from '../language.ts';
import type { Reading } from './number.ts';

const NOT_A_MONTH = say('must be a month, like 12.2026', 'має бути місяцем, як-от 12.2026');

const MONTH_NAMES = [
  'january february march april may june july august september october november december',
  'січень лютий березень квітень травень червень липень серпень вересень жовтень листопад грудень',
  'січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня',
  'січні лютому березні квітні травні червні липні серпні вересні жовтні листопаді грудні',
].map((names) => names.split(' '));

/** Zero for a word that is no month. A name may be cut short, and have a Latin i for і. */
export function monthNumber(month: string): number {
  if (/^\d*$/.test(month)) return Number(month);
  const word = /[а-я]/.test(month) ? month.replaceAll('i', 'і') : month;
  return Math.max(...MONTH_NAMES.map((names) => names.findIndex((name) => name.startsWith(word)))) + 1;
}

/** In lower case, and without the «р.» that follows a year. */
export const bareDate = (typed: string): string =>
  typed
    .toLowerCase()
    .trim()
    .replace(/(р\.?|року|рік)$/, '')
    .trimEnd();

/** A year of two digits needs the month's name before it: 10.25 could be anything. */
export function readMonth(typed: string): Reading<Month> {
  const text = bareDate(typed);
  const { month = '', year = '' } =
    (
      /^(?<year>\d{4})[-./\s](?<month>\d\d?|\p{L}{3,9})$/u.exec(text) ??
      /^(?<month>\d\d?)[-./,\s](?<year>\d{4})$/.exec(text) ??
      /^(?<month>\p{L}{3,9})[-./,\s]+(?<year>\d{4}|\d\d)$/u.exec(text)
    )?.groups ?? {};
  const { data } = Month.safeParse(`${year.padStart(4, '20')}-${twoDigits(monthNumber(month))}`);
  return data ? { value: data } : { fault: NOT_A_MONTH };
}

import type { Day } from '../../rules/base/days/day.ts';
import { lastDay, type Month, monthOf } from '../../rules/base/days/month.ts';
import { readEic } from '../../rules/base/parse/code.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import { readMonth } from '../../rules/base/parse/month.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import { type Row, textOf } from './sheet.ts';
import type { Table } from './table.ts';

const DAY = /(?<![\d.])(\d\d?\.\d\d?\.\d{4}|\d{4}[-.]\d\d[-.]\d\d|\d\d? \p{L}{3,9} \d{4})(?!\d)/gu;
const MONTH = /(?<![\d№/-]|№ )(\d\d[.]\d{4}|\d{4}-\d\d)(?![\d/-])|(?<!\p{L})\p{L}{3,9}[ ,-]+\d{4}(?!\d)/gu;
const EIC = /(?<![\p{L}\d])\d\d[\p{L}][\p{L}\d-]{13}(?![\p{L}\d])/gu;

/** What is written above and beside a table: its titles and its sheet's name. */
export const captionsOf = ({ titles, sheet }: Table): string[] => [...titles, sheet.name].filter(Boolean);

/** The text under a table. It may name a unit or VAT, but its days are those of signing. */
export function footnotesOf({ rows, footer }: Table): string[] {
  const texts = (some: Row[]) => some.map(({ cells }) => cells.map(textOf).filter(Boolean).join(' '));
  return [...texts(rows.slice(-5)).filter((text) => !/\d/.test(text)), ...texts(footer)];
}

function found<Value>(texts: readonly string[], pattern: RegExp, read: (text: string) => Reading<Value>): Value[] {
  const matches = texts.flatMap((text) => text.slice(0, 1000).replaceAll('_', ' ').match(pattern) ?? []);
  return [...new Set(matches.flatMap((text) => read(text).value ?? []))];
}

export const daysIn = (texts: readonly string[]): Day[] => found(texts, DAY, readDay);
export const eicsIn = (texts: readonly string[]): string[] => found(texts, EIC, readEic);

/** A lone day is often that of printing, so days name a month only as its first and its last. */
export function monthsIn(texts: readonly string[]): Month[] {
  const days = daysIn(texts);
  const spanned = days.filter((day) => day.endsWith('-01') && days.includes(lastDay(monthOf(day)))).map(monthOf);
  const withoutDays = texts.map((text) => text.replace(DAY, ' '));
  return [...new Set([...spanned, ...found(withoutDays, MONTH, readMonth)])];
}

export const only = <Value>(values: readonly Value[]): Value | undefined =>
  values.length === 1 ? values[0] : undefined;

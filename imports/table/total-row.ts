import { fold } from './fold.ts';
import { type Row, textOf } from './sheet.ts';

export const TOTAL =
  /^(разом|всього|усього|підсумок|загалом|итого|всего|сума|середн(є|я|ій|ьозважен\S+)|(мін|макс)імальн[ае]|(grand |sub ?)?totals?|sum|average)( |$)/;

const DAY_OR_EIC = /^(\d{1,4}[-./]\d\d?[-./]\d{1,4}|\d\d[A-Z][\dA-Z-]{13}$)/i;

/** A company may be called «Разом», so a row that also has a day or an EIC of its own is data. */
export function isTotal({ cells }: Row): boolean {
  const label = cells.find((cell) => cell !== '');
  if (typeof label !== 'string' || /^\d/.test(label) || !TOTAL.test(fold(label))) return false;
  return !cells.some((cell) => DAY_OR_EIC.test(textOf(cell)));
}

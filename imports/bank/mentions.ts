import { folded, keyOf } from './spelling.ts';
import {
  CONTRACT,
  EITHER,
  INVOICE,
  JOINED,
  NEXT_IN_LIST,
  NOT_A_NUMBER,
  RUN_ON,
  SUM_OR_DATE,
  THOUSANDS,
  VAT,
} from './wording.ts';

/** A place in a payment's purpose that may be the number of an invoice or a contract. */
export interface Mention {
  of: 'invoice' | 'contract';
  /** Each way to read it: "12 Е" may be the number 12 or 12/Е. */
  keys: string[];
  /** The purpose itself says what it is the number of. */
  isExplicit: boolean;
}

const LONGEST_NUMBER = 70;
const LONGEST_RUN = 12;

/** The keys of all beginnings of the text that could be a whole number. In "12/3", "12" is not one. */
function keysAt(text: string): string[] {
  if (NOT_A_NUMBER.test(text)) return [];
  const [stretch = ''] = text.slice(0, LONGEST_NUMBER).split(/[,;]/);
  const keys = [...stretch.matchAll(/\p{L}+|\d+/gu)]
    .map(({ index, 0: run }) => index + run.length)
    .filter((end) => !JOINED.test(text.slice(end)))
    .map((end) => keyOf(text.slice(0, end)));
  const [thousands] = THOUSANDS.exec(text) ?? [];
  if (thousands) keys.push(keyOf(thousands.replace(' ', '')));
  // In "NЕП-7" the N may be a number sign.
  return /^n\p{L}/u.test(text) ? [...keys, ...keys.map((key) => key.slice(1))] : keys;
}

/** The text from each number of a list such as "17, 18 та № 19". */
function listAt(text: string, room = LONGEST_RUN): string[] {
  const rest = text.replace(NEXT_IN_LIST, '');
  const goesOn = room > 1 && rest !== text && /^\p{L}{0,3}-?\d/u.test(rest) && !SUM_OR_DATE.test(rest);
  return [text, ...(goesOn ? listAt(rest, room - 1) : [])];
}

/** "17-19" is a run of invoices, while "2025-0042" is the number of one. */
function spelledOut(text: string): string {
  return text.replace(/^(\d{1,9})-(\d{1,9})(?![\d./-]?\d)/, (whole, first, last) =>
    Number(last) > Number(first) && Number(last) - Number(first) <= LONGEST_RUN ? `${first}, ${last}` : whole,
  );
}

export function mentionsIn(purpose: string): Mention[] {
  const text = folded(purpose).trim().replace(RUN_ON, ' ').replace(VAT, ';');
  const after = (pattern: RegExp, of: Mention['of'], isExplicit: boolean): Mention[] =>
    [...text.matchAll(pattern)]
      .map(({ index, 0: words }) => text.slice(index + words.length))
      .flatMap((rest) => listAt(of === 'invoice' ? spelledOut(rest) : rest))
      .map((rest) => ({ of, keys: keysAt(rest), isExplicit: isExplicit && !THOUSANDS.test(rest) }));
  // With no word before it, only the likes of "12/Е" or "Е-12" stand out from dates, sums, "2025р" and "1-е".
  const bare = (text.match(/[\p{L}\d]+(?:[-/\\_][\p{L}\d]+)*/gu) ?? [])
    .filter((one) => /\d/.test(one) && /\p{L}/u.test(one) && !/^\d+-?\p{L}+$/u.test(one))
    .map((one) => [keyOf(one.replace(/^nо?(?=\d)/, ''))]);
  return [
    ...after(INVOICE, 'invoice', true),
    ...after(CONTRACT, 'contract', true),
    ...(['invoice', 'contract'] as const).flatMap((of) => [
      ...after(EITHER, of, false),
      ...bare.map((keys) => ({ of, keys, isExplicit: false })),
    ]),
  ].filter(({ keys }) => keys.length > 0);
}

import { blanked, figuresIn, NOT_A_NUMBER, type StatedDay, type StatedSum, statedDayOf } from './figures.ts';
import { folded, keyOf } from './spelling.ts';
import * as WORDING from './wording.ts';

/** A place in a payment's purpose that may be the number of an invoice or a contract. */
export interface Mention {
  of: 'invoice' | 'contract';
  at: number;
  /** Each way to read it: "12 Е" may be the number 12 or 12/Е. */
  keys: string[];
  /** `explicit`: the purpose says what it is the number of. `stray`: nothing says that it is either. */
  standing: 'explicit' | 'implied' | 'stray';
  /** Its first key, if it cannot be anything else. It then counts even if Strum knows no such number. */
  number?: string;
  dated?: StatedDay;
}

export interface Purpose {
  /** In the order of the text. */
  mentions: Mention[];
  sums: StatedSum[];
}

/** Where a number is due after its word, or in that word's list. */
interface Place {
  of: Mention['of'];
  /** Where its word begins. */
  from: number;
  at: number;
  /** Empty if no digits stand there. */
  token: string;
  isSure: boolean;
  dated?: string;
}

const KINDS = ['invoice', 'contract'] as const;
const LONGEST_NUMBER = 70;
const LONGEST_RUN = 12;
const TOKENS = new RegExp(WORDING.TOKEN, 'gu');
const FIRST_TOKEN = new RegExp(`^${WORDING.TOKEN}(?:\\.\\d+)*`, 'u');
/** A day, a sum, or a bank account. */
const UNLIKE_A_NUMBER = /\.\d|^\d\d?[/-]\d\d?[/-]\d{2,4}$|\d{16}/;

/** The keys of all beginnings of the text that could be a whole number. In "12/3", "12" is not one. */
function keysAt(text: string): string[] {
  if (NOT_A_NUMBER.test(text)) return [];
  const [stretch = ''] = text.slice(0, LONGEST_NUMBER).split(/[,;=~]/);
  const keys = [...stretch.matchAll(/\p{L}+|\d+/gu)]
    .map(({ index, 0: run }) => index + run.length)
    .filter((end) => !WORDING.JOINED.test(text.slice(end)))
    .map((end) => keyOf(text.slice(0, end)));
  const [thousands] = WORDING.THOUSANDS.exec(text) ?? [];
  if (thousands) keys.push(keyOf(thousands.replace(' ', '')));
  // In "NЕП-7" the N may be a number sign.
  return /^n\p{L}/u.test(text) ? [...keys, ...keys.map((key) => key.slice(1))] : keys;
}

/** "17-19" is a run of invoices, while "2025-0042" is the number of one. */
function runOf(token: string): string[] | undefined {
  const [first = 0, last = 0] = /^(\d{1,9})-(\d{1,9})$/.exec(token)?.slice(1).map(Number) ?? [];
  if (last <= first || last - first > LONGEST_RUN) return undefined;
  return Array.from({ length: last - first + 1 }, (_, index) => String(first + index));
}

function placesAfter(text: string, words: RegExp, of: Mention['of'], isSure: boolean): Place[] {
  return [...text.matchAll(words)].map(({ index: from, 0: lead, groups }) => {
    const [at, rest] = [from + lead.length, text.slice(from + lead.length)];
    const [first = ''] = FIRST_TOKEN.exec(rest) ?? [];
    const token = /\d/.test(first) && !UNLIKE_A_NUMBER.test(first) && !NOT_A_NUMBER.test(rest) ? first : '';
    return { of, from, at, token, isSure: isSure && !!token, dated: groups?.dated };
  });
}

function mentionsAt(text: string, { of, at, token, isSure, dated }: Place, isExplicit: boolean): Mention[] {
  const rest = text.slice(at);
  const standing = isExplicit && !WORDING.THOUSANDS.test(rest) ? 'explicit' : 'implied';
  const day = dated ?? WORDING.ITS_DAY.exec(rest.slice(token.length))?.groups?.dated;
  const run = of === 'invoice' ? runOf(token) : undefined;
  return (run?.map((key) => [key]) ?? [keysAt(rest)]).map((keys, index) => ({
    ...{ of, at: at + index, keys, standing },
    number: isSure && standing === 'explicit' ? keys[0] : undefined,
    dated: day && !run ? statedDayOf(day) : undefined,
  }));
}

/** The numbers that go on from the first, whatever words stand between them. `rest` has its figures blanked out. */
function listFrom(rest: string, first: Place, all: Place[]): Place[] {
  const next = all.find(({ from }) => from > first.at);
  const start = first.at + first.token.length;
  const list: Place[] = [];
  let end = start;
  for (const { index, 0: found } of first.token ? rest.slice(start, next?.from).matchAll(TOKENS) : []) {
    if (!/\d/.test(found)) continue;
    const token = found.replace(/^nо?(?=\d)/, '');
    const at = start + index + found.length - token.length;
    const between = rest.slice(end, at);
    const isListed = WORDING.NEXT_IN_LIST.test(between);
    if (!/^\p{L}{0,3}-?\d/u.test(token) || !(isListed || WORDING.PERHAPS_NEXT.test(between))) break;
    end = at + token.length;
    // In "рах. 21 дог. 101 та № 25 дог. 102", 25 goes on from 21.
    const other = all.find(({ of, from }) => of !== first.of && from < first.from);
    const isOther = other && next?.of === first.of && WORDING.BELONGS_TO.test(rest.slice(end, next.from));
    const of = isOther ? other.of : first.of;
    list.push({ of, from: at, at, token, isSure: first.isSure && (isListed || of === 'invoice') });
  }
  return list;
}

/** With no word before it, only the likes of "12/Е" or "Е-12" stand out from dates, sums, "2025р" and "1-е". */
const distinctiveIn = (text: string): Omit<Mention, 'of'>[] =>
  [...text.matchAll(TOKENS)]
    .filter(({ 0: one }) => /\d/.test(one) && /\p{L}/u.test(one) && !/^\d+-?\p{L}+$/u.test(one))
    .map(({ index, 0: one }) => ({ at: index, keys: [keyOf(one.replace(/^nо?(?=\d)/, ''))], standing: 'implied' }));

/** Every run of digits that is left, and those that may hide in "рах. 21/25" or "102 500,00". */
function straysIn(text: string, rest: string, places: Place[], sums: StatedSum[]): Omit<Mention, 'of'>[] {
  const left = [...rest.matchAll(/\d+/g)].map(({ index, 0: token }) => ({ at: index, token }));
  return [
    ...left.filter(({ at }) => !places.some((place) => place.at <= at && at < place.at + place.token.length)),
    ...places.filter(({ token }) => /^\d+(?:\W\d+)+$/.test(token)),
    ...sums.map(({ at }) => ({ at, token: /^\d{2,3}(?= \d)/.exec(text.slice(at))?.[0] ?? '' })),
  ].flatMap(({ at, token }) =>
    [...token.matchAll(/\d+/g)].map(({ index, 0: run }) => ({ at: at + index, keys: [keyOf(run)], standing: 'stray' })),
  );
}

export function parsePurpose(purpose: string): Purpose {
  const text = folded(purpose)
    .trim()
    .replace(WORDING.RUN_ON, ' ')
    .replace(WORDING.UNDOTTED_DAY, '$1.$3.$4')
    .replace(WORDING.DASH_BEFORE_SUM, ' = ')
    .replace(WORDING.VAT, ';')
    .replace(WORDING.OTHER_NUMBER, (other) => '^'.repeat(other.length));
  const named = [
    ...placesAfter(text, WORDING.INVOICE, 'invoice', true),
    ...placesAfter(text, WORDING.CONTRACT, 'contract', true),
    // An earlier supplier's or the operator's may stand beside the contract's number.
    ...placesAfter(text, WORDING.PERSONAL_ACCOUNT, 'contract', false),
  ].sort((a, b) => a.at - b.at);
  const unnamed = KINDS.flatMap((of) => placesAfter(text, WORDING.EITHER, of, false));
  // Or "рах. 17,18" would be read as a sum.
  const { rest, sums } = figuresIn(
    named.reduce((left, { at, token }) => left.slice(0, at) + blanked(token) + left.slice(at + token.length), text),
  );
  const withLists = (firsts: Place[]) => firsts.flatMap((first) => [first, ...listFrom(rest, first, named)]);
  const explicit = withLists(named);
  const implied = withLists(unnamed).filter(({ at }) => !explicit.some((place) => place.at === at));
  const loose = [...distinctiveIn(text), ...straysIn(text, rest, [...explicit, ...implied], sums)];
  const mentions = [
    ...explicit.flatMap((place) => mentionsAt(text, place, true)),
    ...implied.flatMap((place) => mentionsAt(text, place, false)),
    ...KINDS.flatMap((of) => loose.map((one) => ({ ...one, of }))),
  ];
  return { mentions: mentions.filter(({ keys }) => keys.length > 0).sort((a, b) => a.at - b.at), sums };
}

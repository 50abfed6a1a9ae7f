import { groupedBy } from '../../rules/base/collections.ts';
import { type Day, daysBetween } from '../../rules/base/days/day.ts';
import type { BankLine } from '../model/statement.ts';
import { folded, keyOf } from './spelling.ts';

export interface StoredLine extends BankLine {
  number: number;
}

/** Only what outlives an encoding, a spreadsheet and a bank's other format: no punctuation, spaces or payer's name. */
function marksOf<Line extends BankLine>(line: Line) {
  const [code, document] = [keyOf(line.code), keyOf(line.document)];
  const purpose = folded(line.purpose).replace(/[^\p{L}\d]/gu, '');
  const dayAndSum = `${line.paidOn} ${line.amount}`;
  return { line, dayAndSum, code, document, purpose, identity: [dayAndSum, code, document, purpose].join('|') };
}
type Marks = ReturnType<typeof marksOf>;

export const identityOf = (line: BankLine): string => marksOf(line).identity;

export type Sighting =
  | { same: StoredLine }
  | {
      same?: undefined;
      /** Counts the lines of one identity, from 1. */
      occurrence: number;
      /** A stored line that this file does not have, unless this one is it. */
      like?: StoredLine;
    };

const mayBeSame = (a: string, b: string): boolean => !a || !b || a === b;

/** A spreadsheet turns "12/5" into a date and rounds off a long number, but leaves these alone. */
const isSafeNumber = (document: string): boolean => /^\d{1,11}$/.test(document);

/** One of the three differs, in a way that saving or another format could explain. */
function areAlike(a: Marks, b: Marks): boolean {
  if (!mayBeSame(a.line.account, b.line.account)) return false;
  const [byCode, byDocument] = [mayBeSame(a.code, b.code), mayBeSame(a.document, b.document)];
  if (a.purpose !== b.purpose) return byCode && byDocument;
  if (!byCode) return a.document !== '' && a.document === b.document;
  return byDocument || !(isSafeNumber(a.document) && isSafeNumber(b.document));
}

function take<Item>(items: Item[] | undefined, test: (item: Item) => boolean): Item | undefined {
  const index = items?.findLastIndex(test) ?? -1;
  return index < 0 ? undefined : items?.splice(index, 1)[0];
}

/**
 * Statements have no ids that all their formats share, so equal lines are counted: each stored line answers for one
 * line of the file, and those that are left over are new. `byRow` has the lines that this very file gave before. A row
 * is one operation, even if other columns have been read since.
 */
export function sightingsOf(
  lines: readonly (BankLine & { row?: number })[],
  stored: readonly StoredLine[],
  byRow: ReadonlyMap<number | undefined, StoredLine> = new Map(),
): Sighting[] {
  const unclaimed = groupedBy(stored.map(marksOf).reverse(), ({ identity }) => identity);
  const counts = new Map([...unclaimed].map(([identity, equal]) => [identity, equal.length]));
  const reread = lines.map(marksOf).map((marks) => {
    const earlier = byRow.get(marks.line.row);
    const old = earlier && marksOf(earlier);
    if (old) take(unclaimed.get(old.identity), ({ line }) => line.number === earlier.number);
    return { ...marks, earlier, same: old?.dayAndSum === marks.dayAndSum ? earlier : undefined };
  });
  const paired = reread.map((marks) => ({
    ...marks,
    same:
      marks.same ??
      take(unclaimed.get(marks.identity), ({ line }) => mayBeSame(line.account, marks.line.account))?.line,
  }));

  const leftOver = groupedBy([...unclaimed.values()].flat(), ({ dayAndSum }) => dayAndSum);
  return paired.map(({ same, earlier, ...marks }) => {
    if (same) return { same };
    const occurrence = (counts.get(marks.identity) ?? 0) + 1;
    counts.set(marks.identity, occurrence);
    return { occurrence, like: earlier ?? take(leftOver.get(marks.dayAndSum), (old) => areAlike(old, marks))?.line };
  });
}

/** An operator may have typed the day of the payment order, or the day of typing, in place of the bank's. */
export const NEAR_DAYS = 7;

export const areNear = (a: Day, b: Day): boolean => Math.abs(daysBetween(a, b)) <= NEAR_DAYS;

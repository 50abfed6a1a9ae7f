import { groupedBy } from '../grouped.ts';
import type { StatementLine } from '../imports/statement.ts';
import { folded, keyOf } from './spelling.ts';

export interface StoredLine extends StatementLine {
  number: number;
}

/** Only what outlives an encoding, a spreadsheet and a bank's other format: no punctuation, spaces or payer's name. */
export function identityOf({ paidOn, amount, code, document, purpose }: StatementLine): string {
  return [paidOn, amount, keyOf(code), keyOf(document), folded(purpose).replace(/[^\p{L}\d]/gu, '')].join('|');
}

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

const marksOf = <Line extends StatementLine>(line: Line) => ({
  line,
  identity: identityOf(line),
  dayAndSum: `${line.paidOn} ${line.amount}`,
  code: keyOf(line.code),
  document: keyOf(line.document),
});

function take<Item>(items: Item[] | undefined, test: (item: Item) => boolean): Item | undefined {
  const index = items?.findLastIndex(test) ?? -1;
  return index < 0 ? undefined : items?.splice(index, 1)[0];
}

/**
 * Statements have no ids that all their formats share, so equal lines are counted: each stored line answers for one
 * line of the file, and those that are left over are new.
 */
export function sightingsOf(lines: readonly StatementLine[], stored: readonly StoredLine[]): Sighting[] {
  const unclaimed = groupedBy(stored.map(marksOf).reverse(), ({ identity }) => identity);
  const counts = new Map([...unclaimed].map(([identity, equal]) => [identity, equal.length]));
  const paired = lines.map(marksOf).map((marks) => ({
    ...marks,
    same: take(unclaimed.get(marks.identity), ({ line }) => mayBeSame(line.account, marks.line.account))?.line,
  }));

  const leftOver = groupedBy([...unclaimed.values()].flat(), ({ dayAndSum }) => dayAndSum);
  return paired.map(({ same, line, identity, dayAndSum, code, document }) => {
    if (same) return { same };
    const occurrence = (counts.get(identity) ?? 0) + 1;
    counts.set(identity, occurrence);
    const like = take(
      leftOver.get(dayAndSum),
      (old) =>
        mayBeSame(old.code, code) && mayBeSame(old.document, document) && mayBeSame(old.line.account, line.account),
    );
    return { occurrence, like: like?.line };
  });
}

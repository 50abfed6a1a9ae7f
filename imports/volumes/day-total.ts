import { say } from '../../rules/base/language.ts';
import { decimal, sum } from '../../rules/base/money/amounts.ts';
import { readNumber } from '../../rules/base/parse/number.ts';
import type { Place } from '../model/finding.ts';
import type { Report } from '../report.ts';
import { TWO_WAYS } from '../table/decimal-mark.ts';
import { type Cell, type Column, cellAt, type Row, textOf } from '../table/sheet.ts';

/** What 25 roundings to six places can add up to. */
const SLACK_KWH = '0.00002';

const ROUNDED = say(
  "Some days' totals differ from their hours by no more than rounding. The hours are taken.",
  'Підсумки деяких діб відрізняються від суми годин у межах округлення. Узято години.',
);

/** Half of the finest place that these figures show: the most that rounding has moved one of them. */
export function halfStepOf(cells: Iterable<Cell>): string {
  let places = 0;
  for (const cell of cells) places = Math.max(places, /[.,](\d+)(e.*)?$/i.exec(textOf(cell))?.[1]?.length ?? 0);
  return `0.${'0'.repeat(places)}5`;
}

/** `rounding` gives the most that rounding can explain. It is asked only of a day that does not add up. */
export function checkTotal(
  total: string,
  values: readonly string[],
  rounding: () => string,
  place: Place,
  report: Report,
): void {
  const added = sum(values);
  const difference = added.minus(total).abs();
  if (difference.lte(SLACK_KWH)) return;
  if (difference.lte(rounding())) {
    report.note({}, ROUNDED);
    return;
  }
  const text = say(
    `The day's total is ${total}, but its figures add up to ${added.toFixed()}. Correct one or the other.`,
    `Підсумок за добу — ${total}, а сума значень — ${added.toFixed()}. Виправте одне або інше.`,
  );
  report.fault(place, text);
}

/** Whether the mark in figures like 1,234 is the decimal one, if days add up only one way. */
export function markByTotals(
  rows: readonly Row[],
  total: Column,
  hours: readonly Column[],
  mark: string,
): boolean | undefined {
  const addsUp = (row: Row, isDecimal: boolean): boolean => {
    const [stated, ...values] = [total, ...hours].map((column) => {
      const cell = cellAt(row, column);
      const isGrouped = !isDecimal && typeof cell === 'string' && TWO_WAYS.exec(cell)?.[1] === mark;
      return readNumber(isGrouped ? cell.replace(mark, '') : textOf(cell), 'uk').value ?? '0';
    });
    return decimal(stated ?? '0').eq(sum(values));
  };
  const proven = new Set<boolean>();
  for (const row of rows) {
    const asDecimal = addsUp(row, true);
    if (asDecimal !== addsUp(row, false)) proven.add(asDecimal);
  }
  return proven.size === 1 ? proven.has(true) : undefined;
}

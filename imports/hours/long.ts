import type { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import type { Cells } from '../table/cells.ts';
import { type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import { type HourLabel, readHour, startsAmong, type TimedRow } from './label.ts';

const MIDNIGHT_LAST = say(
  'comes after hour 23 where the hours began with 1, so it may end a day or start one. Write it as 24, or start from 0',
  'іде після години 23, хоча відлік почався з 1, тож може і завершувати добу, і починати її. Запишіть 24 або почніть із 0',
);

/** A day may be written on its first row only, as a merged cell is once it is saved as CSV. */
export function carriedDays(cells: Cells, column: Column): (row: Row) => Day | undefined {
  const read = cells.days(column);
  let last: { date?: Day } | undefined;
  return (row) => {
    if (!last || cellAt(row, column) !== '') last = { date: read(row, column) };
    return last.date;
  };
}

/** The rows of a list that has one for each hour. */
export function* timedRows(
  rows: readonly Row[],
  hour: Column,
  dayOf: (row: Row) => Day | undefined,
  cells: Cells,
): Generator<TimedRow> {
  const labels = new Map<string, Reading<HourLabel>>();
  for (const row of rows) {
    const text = textOf(cellAt(row, hour));
    if (!labels.has(text)) labels.set(text, readHour(text));
  }
  const known = [...labels.values()].flatMap(({ value }) => value ?? []);
  const startOf = startsAmong(known);
  const readLabel = cells.reader((cell) => labels.get(textOf(cell)) ?? readHour(textOf(cell)));

  // The labels are in order of first appearance.
  const numbers = known.map(({ number }) => number);
  const midnight = known.findLast(({ number, isInterval }) => number === 0 && !isInterval);
  const isUnclear = midnight && /^1,.*,23,0$|^0,23,.*,1$/.test(numbers.join());
  for (const row of rows) {
    const [date, label] = [dayOf(row), readLabel(row, hour)];
    if (isUnclear && label === midnight) cells.refuse(row, hour, MIDNIGHT_LAST);
    else if (date && label) yield { row, date, start: startOf(label) };
  }
}

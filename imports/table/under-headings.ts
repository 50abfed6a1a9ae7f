import { type Cell, type Column, cellAt, type Row, textOf } from './sheet.ts';
import { unitsIn } from './units.ts';

const isWords = (cell: Cell): boolean => !/\d/.test(textOf(cell));
const isUnit = (cell: Cell): boolean => typeof cell === 'string' && unitsIn(cell, { loosely: true }).length > 0;

/** Official forms number their columns. A day of hours could look the same, but is longer. */
const numbersColumns = ({ cells }: Row): boolean =>
  cells.length >= 3 && cells.length < 23 && cells.every((cell, index) => textOf(cell) === String(index + 1));

/** The rows that still belong to the headings: one of units, and one of the columns' numbers. */
export function underHeadings(rows: readonly Row[], header: Row): { units?: Row; last: number } {
  const [first, second] = rows.filter(({ number }) => number > header.number);
  const units = first?.cells.every(isWords) && first.cells.some(isUnit) ? first : undefined;
  const next = units ? second : first;
  return { units, last: (next && numbersColumns(next) ? next : (units ?? header)).number };
}

export function unitUnder(units: Row | undefined, column: Column): string {
  const cell = units ? cellAt(units, column) : '';
  return typeof cell === 'string' ? cell : '';
}

import { fold } from './fold.ts';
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

/** The different texts in the columns that, whatever their headings, start with a folded label of this pattern. */
export function labelsIn(
  { others, rows }: { others: readonly Column[]; rows: readonly Row[] },
  pattern: RegExp,
): string[] {
  const [first] = rows;
  const columns = first ? others.filter((column) => pattern.test(fold(textOf(cellAt(first, column))))) : [];
  const labels = new Set<string>();
  for (const column of columns) for (const row of rows) labels.add(textOf(cellAt(row, column)));
  return [...labels].filter(Boolean).slice(0, 100);
}

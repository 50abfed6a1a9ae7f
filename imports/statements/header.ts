import { fold } from '../table/fold.ts';
import { type Cell, type Column, letterOf, type Row, type Sheet, textOf } from '../table/sheet.ts';
import { columnsOf, topRows } from '../table/table.ts';

const DAY = /^(\d{1,4}[-./]\d\d?[-./]\d{2,4}(?![\d-])|20\d\d[01]\d[0-3]\d$)/;

export const looksLikeDay = (cell: Cell): boolean => DAY.test(textOf(cell));

export function lettersOf({ rows }: Sheet): string[] {
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length }, (_, index) => letterOf(index));
}

/** The columns that a heading names, however it is spelled. */
export const headed = (row: Row, name: string): Column[] =>
  columnsOf(row).filter(({ heading }) => (fold(name) ? fold(heading) === fold(name) : heading === name));

/** Stands for the headings of a file that has none, above its first row of data. */
export const letterHeader = (sheet: Sheet, first: Row | undefined): Row => ({
  number: (first?.number ?? 1) - 1,
  cells: lettersOf(sheet),
});

/** The widest row of words alone, if it spans most of a dated row that is under it, and no such row is above it. */
export function wordHeader(sheet: Sheet): Row | undefined {
  const filled = (row: Row) => columnsOf(row).length;
  const isWords = (row: Row) => columnsOf(row).every(({ heading }) => !/^[^\p{L}]*\d[^\p{L}]*$/u.test(heading));
  const [widest] = topRows(sheet)
    .filter(isWords)
    .sort((a, b) => filled(b) - filled(a));
  if (!widest || filled(widest) < 3) return undefined;
  const isData = (row: Row) => row.cells.some(looksLikeDay) && filled(row) >= filled(widest);
  if (sheet.rows.some((row) => row.number < widest.number && isData(row))) return undefined;
  const next = sheet.rows.find((row) => row.number > widest.number && row.cells.some(looksLikeDay));
  return !next || 2 * filled(widest) > filled(next) ? widest : undefined;
}

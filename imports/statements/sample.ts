import type { Sample } from '../model/statement.ts';
import { fold } from '../table/fold.ts';
import { letterOf, type Row, type Sheet, textOf } from '../table/sheet.ts';
import { tableUnder, topRows } from '../table/table.ts';
import { letterHeader, looksLikeDay, wordHeader } from './header.ts';

const [FIRST_ROWS, MOST_ROWS, MOST_MARKS, MOST_COLUMNS, MOST_CHARACTERS] = [5, 12, 4, 80, 120];

/** The first rows, and the first with each value of a column that has few, so that every mark of direction is shown. */
function tellingRows(rows: readonly Row[], width: number): Row[] {
  const telling = new Set(rows.slice(0, FIRST_ROWS));
  for (let index = 0; index < width; index++) {
    const firsts = new Map<string, Row>();
    for (const row of rows) {
      const text = textOf(row.cells[index] ?? '');
      if (!firsts.has(text) && firsts.set(text, row).size > MOST_MARKS) break;
    }
    if (firsts.size <= MOST_MARKS) for (const row of firsts.values()) telling.add(row);
  }
  return [...telling].slice(0, MOST_ROWS).sort((a, b) => a.number - b.number);
}

/** The headings in their order. A file with none is known by its width and by where its days are. */
function signatureOf(header: Row, rows: readonly Row[]): string {
  const headings = header.cells.map(textOf);
  if (headings.some((heading, index) => heading !== letterOf(index)))
    return headings.map(fold).join('|').replace(/\|+$/, '');
  const dated = rows.filter(({ cells }) => cells.some(looksLikeDay));
  return headings
    .map((_, index) => (dated.every(({ cells }) => looksLikeDay(cells[index] ?? '')) ? 'day' : ''))
    .join('|');
}

function likelyHeader(sheet: Sheet): Row {
  const dated = topRows(sheet).filter(({ cells }) => cells.some(looksLikeDay));
  const filled = ({ cells }: Row) => cells.filter(Boolean).length;
  const most = Math.max(...dated.map(filled));
  const first = dated.find((row) => 2 * filled(row) > most);
  return wordHeader(sheet) ?? letterHeader(sheet, first);
}

export function sampleOf(sheet: Sheet, header: Row = likelyHeader(sheet)): Sample {
  const { rows } = tableUnder(sheet, header, {});
  const width = Math.min(header.cells.findLastIndex(Boolean) + 1, MOST_COLUMNS);
  const texts = ({ cells }: Row) =>
    Array.from({ length: width }, (_, index) => textOf(cells[index] ?? '').slice(0, MOST_CHARACTERS));
  return {
    signature: signatureOf(header, rows),
    separator: sheet.separator,
    headings: texts(header),
    rows: tellingRows(rows, width).map((row) => ({ number: row.number, cells: texts(row) })),
  };
}

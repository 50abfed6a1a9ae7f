import { type Row, type Sheet, textOf, tidy } from '../table/sheet.ts';
import { swallowsRows } from './texts.ts';

const CELL = /(?<=^|;)(?: *"((?:[^"]|"")*)" *(?=;|$)|([^;]*))/g;

const unquoted = (cell: string): string => /^ *"((?:[^"]|"")*)" *$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;

/** Quotation marks shield a semicolon only in a whole row that has them just as a spreadsheet writes them. */
function cellsOf(line: string, width: number): string[] {
  const found = [...line.matchAll(CELL)];
  const isQuoted = found.length >= width && found.every(([, , bare]) => !bare?.includes('"'));
  return (isQuoted ? found.map(([cell]) => cell) : line.split(';')).map((cell) => tidy(unquoted(cell)));
}

/** The bank writes a row on each line. Only a spreadsheet breaks a cell over two, and it quotes properly. */
export function byLine(sheet: Sheet, width: number): Sheet {
  const broken = sheet.rows.flatMap(({ cells }) => cells.map(textOf).filter((text) => text.includes('\n')));
  const isResaved = broken.length > 0 && !broken.some((text) => swallowsRows(text, sheet));
  if (!sheet.lines || sheet.separator !== ';' || isResaved) return sheet;
  const rows = sheet.lines.map((line, index) => ({ number: index + 1, cells: cellsOf(line, width) }));
  return { ...sheet, rows: rows.filter(({ cells }) => cells.some(Boolean)), damage: undefined };
}

/** The purpose is last, and its own semicolons spill it into further cells, which a spreadsheet then keeps. */
export function withWholePurposes(sheet: Sheet, header: Row, at: number): Sheet {
  if (header.cells.findLastIndex(Boolean) !== at) return sheet;
  function mended(row: Row): Row {
    const parts = row.cells.slice(at).map(textOf);
    // Between commas, an unquoted 12,50 would pass for a sum of 12 and a purpose that starts with 50.
    if (sheet.separator === ',' && /^[\d.]+$/.test(parts[0] ?? '') && parts.slice(1).some(Boolean)) return row;
    return { ...row, cells: [...row.cells.slice(0, at), parts.filter(Boolean).join('; ')] };
  }
  return { ...sheet, rows: sheet.rows.map((row) => (row.number > header.number ? mended(row) : row)) };
}

import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { plainRows, readFile } from '../imports/index.ts';

export const [SITE, OTHER_SITE] = ['62Z000000000001B', '62Z0000000000029'];

export const read = (file, choices = {}, name = 'file', today = '2025-11-03') =>
  readFile(typeof file === 'string' ? Buffer.from(file) : file, name, choices, today);

/** The rows as `--dry-run` prints them, with spaces between the filled cells and no headings. */
export function rowsOf({ content, faults }) {
  expect(faults).toBeUndefined();
  const isFilled = (cell) => (cell ?? '') !== '';
  return [...plainRows(content)].slice(1).map((row) => row.filter(isFilled).join(' '));
}

const remark = ({ row, column, text, asks }) => `${column ?? ''}${row ?? ''}: ${text.en}${asks ? ` [${asks}]` : ''}`;
export const faultsOf = ({ faults = [] }) => faults.map(remark);
export const notesOf = ({ notes }) => notes.map(remark);

export const csv = (rows, separator = ';') => rows.map((row) => row.join(separator)).join('\n');
export const count = (length, each = (number) => number) => Array.from({ length }, (_, index) => each(index + 1));

export const dayCell = (day, z = 'dd\\.mm\\.yyyy') => ({ t: 'n', z, v: Date.parse(day) / 86_400_000 + 25_569 });

/** `sheets` are rows by the sheet's name. */
export function workbook(sheets, { bookType = 'xlsx', merges = [], date1904 = false, ...options } = {}) {
  const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 } } };
  for (const [name, rows] of Object.entries(sheets)) {
    const cells = rows.map((row) => row.map((cell) => (cell === '' ? null : cell)));
    utils.book_append_sheet(book, { ...utils.aoa_to_sheet(cells), '!merges': merges.map(utils.decode_range) }, name);
  }
  return write(book, { type: 'buffer', bookType, bookSST: true, compression: true, ...options });
}

const MONTHS = 'січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня'.split(' ');
const DAYS = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  points: (y, m, d) => `${d}.${m}.${y}`,
  short: (y, m, d) => `${Number(d)}.${Number(m)}.${y.slice(2)}`,
  timed: (y, m, d) => `${d}.${m}.${y} 0:00:00`,
  words: (y, m, d) => `${Number(d)} ${MONTHS[m - 1]} ${y} р.`,
  british: (y, m, d) => `${d}/${m}/${y}`,
  american: (y, m, d) => `${Number(m)}/${Number(d)}/${y}`,
};

export const anyWay = fc.record({
  format: fc.constantFrom('csv', 'csv', 'csv', 'xlsx', 'xls'),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1251'),
  addBOM: fc.boolean(),
  separator: fc.constantFrom(',', ';', '\t'),
  declares: fc.boolean(),
  quotesAll: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  marks: fc.constantFrom(['.', ''], [',', ''], [',', ' '], [',', '\u00a0'], ['.', ','], [',', '.']),
  day: fc.constantFrom(...Object.keys(DAYS)),
  letters: fc.constantFrom('toUpperCase', 'toLowerCase', 'toString'),
  latinI: fc.boolean(),
  typesCells: fc.boolean(),
  hasTitle: fc.boolean(),
  hasGaps: fc.boolean(),
  hasTotal: fc.boolean(),
  columnsReversed: fc.boolean(),
  rowsReversed: fc.boolean(),
});

function spelt(cell, way) {
  const isTyped = way.format !== 'csv' && way.typesCells;
  if (/^\d{4}-\d\d-\d\d$/.test(cell)) return isTyped ? dayCell(cell) : DAYS[way.day](...cell.split('-'));
  if (/^\d{4}-\d\d$/.test(cell))
    return isTyped ? dayCell(`${cell}-01`, 'mmm\\-yy') : cell.split('-').reverse().join('.');
  if (!/^-?\d+(\.\d+)?$/.test(cell)) return cell;
  if (isTyped) return Number(cell);
  const [whole, fraction] = String(cell).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, way.marks[1]) + (fraction ? way.marks[0] + fraction : '');
}

/** Saves a clean table, which has ISO days and plain decimals under one row of headings, in one of `anyWay`. */
export function saved([headings, ...body], way) {
  const heading = (text) =>
    String(text)
      [way.letters]()
      .replace(/і/g, way.latinI ? 'i' : 'і');
  const turned = (row) => (way.columnsReversed ? headings.map((_, at) => row[at] ?? '').reverse() : row);
  const data = (way.rowsReversed ? body.toReversed() : body).map((row) => turned(row.map((cell) => spelt(cell, way))));
  const rows = [
    ...(way.hasTitle ? [['Звіт ТОВ "Зразок", аркуш 1'], []] : []),
    turned(headings.map(heading)),
    ...data.flatMap((row, at) => (way.hasGaps && at % 7 === 0 ? [row, headings.map(() => '')] : [row])),
    ...(way.hasTotal ? [['Разом', spelt('98765.4', way)]] : []),
  ];
  if (way.format !== 'csv') return workbook({ Аркуш1: rows }, { bookType: way.format });
  const { separator, lineEnd, encoding, addBOM } = way;
  const quote = (cell) =>
    way.quotesAll || cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = [...(way.declares ? [`sep=${separator}`] : []), ...rows.map((row) => row.map(quote).join(separator))];
  return iconv.encode(lines.join(lineEnd) + lineEnd, encoding, { addBOM });
}

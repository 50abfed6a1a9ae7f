import { CsvError, parse } from 'csv-parse/sync';
import { LIMITS } from '../../rules/imports/limits.ts';
import { say } from '../../rules/language.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { separatorOf } from './separator.ts';
import { type Row, type Sheet, tidy } from './sheet.ts';

const UNPAIRED = say(
  'A quotation mark opens a cell and is never closed. Close it or remove it.',
  'Лапки відкривають клітинку й ніде не закриваються. Закрийте або вилучіть їх.',
);

function rowsOf(records: Iterable<string[]>): Row[] {
  const rows: Row[] = [];
  let number = 0;
  for (const record of records) {
    number++;
    for (const cell of record) checkLimit('cellCharacters', cell.length);
    const cells = record.map(tidy);
    checkLimit('columns', cells.findLastIndex(Boolean) + 1);
    if (cells.some(Boolean)) rows.push({ number, cells });
  }
  return rows;
}

function* split(lines: readonly string[], separator: string): Generator<string[]> {
  for (const line of lines) yield line.split(separator);
}

function countOf(separator: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(separator); at >= 0 && count <= LIMITS.cells; at = text.indexOf(separator, at + 1))
    count++;
  return count;
}

export function textSheet(text: string): Sheet {
  const lines = text.split(/\r\n|\r|\n/, LIMITS.rows + 2);
  checkLimit('rows', lines.length - Number(lines.at(-1) === ''));
  const [, declared] = /^"?sep=(.)"?[\s;,]*$/i.exec(lines[0] ?? '') ?? [];
  if (declared) lines[0] = '';
  const separator = declared ?? separatorOf(lines);
  checkLimit('cells', countOf(separator, text) + lines.length);

  const sheet = { name: '', lines, separator };
  if (!text.includes('"')) return { ...sheet, rows: rowsOf(split(lines, separator)) };
  try {
    const options = { delimiter: separator, record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
    return { ...sheet, rows: rowsOf(parse(lines.join('\n'), { ...options, ltrim: separator !== '\t' })) };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const damage = new Unreadable(UNPAIRED, { row: Number(error.records) + 1 });
    return { ...sheet, rows: rowsOf(split(lines, separator)), damage };
  }
}

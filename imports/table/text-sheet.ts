import { CsvError, parse } from 'csv-parse/sync';
import { say } from '../../rules/base/language.ts';
import type { Place } from '../model/finding.ts';
import { LIMITS } from '../model/limits.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { separatorOf } from './separator.ts';
import { letterOf, type Row, type Sheet, tidy } from './sheet.ts';

const UNPAIRED = say(
  'A quotation mark opens a cell and takes in the next rows. Close it or remove it.',
  'Лапки відкривають клітинку й захоплюють наступні рядки. Закрийте або вилучіть їх.',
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

/** A stray quotation mark pairs with one further down, and the rows between them become one cell. */
function holdsRows(cell: string, width: number, separator: string): boolean {
  const separators = cell.includes('\n') && /\d/.test(cell) ? countOf(separator, cell) : 0;
  return separators > 0 && separators === countOf('\n', cell) * (width - 1);
}

/** The records, or the place of a quotation mark that does not pair. */
function parseQuoted(text: string, separator: string): string[][] | Place {
  try {
    const records = parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: separator !== '\t',
      relax_quotes: true,
      relax_column_count: true,
    });
    for (const [index, record] of records.entries()) {
      const at = record.findIndex((cell) => holdsRows(cell, record.length, separator));
      if (at >= 0) return { row: index + 1, column: letterOf(at) };
    }
    return records;
  } catch (error) {
    if (error instanceof CsvError) return { row: Number(error.records) + 1, column: letterOf(Number(error.index)) };
    throw error;
  }
}

export function textSheet(text: string): Sheet {
  const lines = text.split(/\r\n|\r|\n/, LIMITS.rows + 2);
  checkLimit('rows', lines.length - Number(lines.at(-1) === ''));
  const [, declared] = /^"?sep=(.)"?[\s;,]*$/i.exec(lines[0] ?? '') ?? [];
  if (declared) lines[0] = '';
  const separator = declared ?? separatorOf(lines);
  checkLimit('cells', countOf(separator, text) + lines.length);

  const parsed = text.includes('"') ? parseQuoted(lines.join('\n'), separator) : undefined;
  const rows = rowsOf(Array.isArray(parsed) ? parsed : split(lines, separator));
  const damage = parsed && !Array.isArray(parsed) ? new Unreadable(UNPAIRED, parsed) : undefined;
  return { name: '', rows, lines, separator, damage };
}

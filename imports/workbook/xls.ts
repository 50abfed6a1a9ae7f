import { runInNewContext } from 'node:vm';
import { type CellObject, read, type WorkBook } from '@e965/xlsx';
import { say } from '../../rules/language.ts';
import { type Cell, type Sheet, tidy } from '../table/sheet.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { type Epoch, numberCells } from './number-cell.ts';
import { SheetBuilder } from './sheet-builder.ts';

const [LEAST_MS, BYTES_PER_MS] = [3000, 200];

const LOCKED = say(
  'The workbook has a password. Save it without one.',
  'Книгу захищено паролем. Збережіть її без пароля.',
);
const ERRORS: Record<number, string> = {
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

function cellOf({ t: type, v: value, z: format }: CellObject, epoch: Epoch): Cell {
  if (type === 'e') return { error: ERRORS[Number(value)] ?? '#NULL!' };
  if (typeof value === 'number') return numberCells(String(format ?? 'General'), epoch)(value);
  return typeof value === 'boolean' ? String(value).toUpperCase() : tidy(String(value ?? ''));
}

/** SheetJS can loop for ever on a damaged file, and only a script's timeout stops code that never yields. */
function bookOf(bytes: Buffer): WorkBook {
  const parse = () => read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false });
  try {
    return runInNewContext('parse()', { parse }, { timeout: Math.ceil(LEAST_MS + bytes.length / BYTES_PER_MS) });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new Unreadable(LOCKED) : error;
  }
}

export function xlsSheets(bytes: Buffer): Sheet[] {
  checkLimit('xlsBytes', bytes.length);
  const [book, builder] = [bookOf(bytes), new SheetBuilder()];
  checkLimit('sheets', book.SheetNames.length);
  const epoch = book.Workbook?.WBProps?.date1904 ? 1904 : 1900;
  return book.SheetNames.map((name) => {
    const sheet = book.Sheets[name];
    sheet?.['!data']?.forEach((line: CellObject[], row: number) => {
      line.forEach((cell, column) => {
        builder.put(row, column, cellOf(cell, epoch));
      });
    });
    for (const range of sheet?.['!merges'] ?? []) builder.merge(range);
    return { name, rows: builder.take() };
  });
}

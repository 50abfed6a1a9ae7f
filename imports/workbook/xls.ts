import type { CellObject } from '@e965/xlsx';
import { type Cell, type Epoch, type Sheet, tidy } from '../table/sheet.ts';
import { checkLimit } from '../unreadable.ts';
import { numberCells } from './number-cell.ts';
import { SheetBuilder } from './sheet-builder.ts';
import { bookOf } from './xls-book.ts';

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
    return { name, epoch, rows: builder.take() };
  });
}

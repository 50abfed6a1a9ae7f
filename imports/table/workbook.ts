import { type CellObject, type Range, read, type WorkSheet } from '@e965/xlsx';
import { checkLimit } from '../unreadable.ts';
import type { Row, Sheet } from './sheet.ts';
import { type Epoch, workbookCell } from './workbook-cell.ts';

function fillMerges(rows: Row[], merges: readonly Range[]): void {
  const byNumber = new Map(merges.length > 0 ? rows.map((row) => [row.number, row.cells]) : []);
  for (const { s: start, e: end } of merges) {
    const above = byNumber.get(start.r + 1)?.[start.c];
    for (let number = start.r + 2; above && number <= end.r + 1; number++) {
      const cells = byNumber.get(number);
      while (cells && cells.length < start.c) cells.push('');
      if (cells && !cells[start.c]) cells[start.c] = { above };
    }
  }
}

function rowsOf(sheet: WorkSheet, epoch: Epoch): Row[] {
  const rows: Row[] = [];
  const data: (CellObject | undefined)[][] = sheet['!data'] ?? [];
  checkLimit('rows', data.length);
  data.forEach((line, index) => {
    checkLimit('columns', line.length);
    const cells = Array.from(line, (cell) => (cell ? workbookCell(cell, epoch) : ''));
    if (cells.some((cell) => cell !== '')) rows.push({ number: index + 1, cells });
  });
  fillMerges(rows, sheet['!merges'] ?? []);
  return rows;
}

export function workbookSheets(bytes: Uint8Array): Sheet[] {
  const book = read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false });
  checkLimit('sheets', book.SheetNames.length);
  const epoch = book.Workbook?.WBProps?.date1904 ? 1904 : 1900;
  return book.SheetNames.map((name) => ({ name, rows: rowsOf(book.Sheets[name] ?? {}, epoch) }));
}

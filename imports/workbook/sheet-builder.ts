import type { Range } from '@e965/xlsx';
import type { Cell, Row } from '../table/sheet.ts';
import { checkLimit } from '../unreadable.ts';

/** Builds a workbook's sheets, one after another. Only filled cells count, whatever range a sheet claims. */
export class SheetBuilder {
  private rows = new Map<number, Row>();
  private rowCount = 0;
  private cellCount = 0;

  /** Rows and columns count from 0. */
  put(rowIndex: number, index: number, cell: Cell): void {
    if (cell === '') return;
    checkLimit('columns', index + 1);
    let row = this.rows.get(rowIndex);
    if (!row) {
      checkLimit('rows', Math.max(++this.rowCount, rowIndex + 1));
      row = { number: rowIndex + 1, cells: [] };
      this.rows.set(rowIndex, row);
    }
    this.count(Math.max(1, index + 1 - row.cells.length));
    while (row.cells.length < index) row.cells.push('');
    row.cells[index] = cell;
  }

  /** A merged range may hide old values under its top cell. They are not shown, so they are not read. */
  merge({ s: start, e: end }: Range): void {
    const top = this.rows.get(start.r)?.cells[start.c];
    const below = top === undefined || top === '' ? '' : { above: top };
    this.count(Math.max(1, end.r - start.r + 1) * Math.max(1, end.c - start.c + 1));
    for (let at = start.r; at <= end.r; at++) {
      this.rows.get(at)?.cells.fill('', at === start.r ? start.c + 1 : start.c, end.c + 1);
      if (at > start.r && this.rows.has(at)) this.put(at, start.c, below);
    }
  }

  /** The rows so far, after which the next sheet begins. */
  take(): Row[] {
    const rows = [...this.rows.values()].filter(({ cells }) => cells.some(isOwn));
    this.rows = new Map();
    return rows.sort((a, b) => a.number - b.number);
  }

  private count(cells: number): void {
    this.cellCount += cells;
    checkLimit('cells', this.cellCount);
  }
}

const isOwn = (cell: Cell): boolean => cell !== '' && !(typeof cell === 'object' && 'above' in cell);

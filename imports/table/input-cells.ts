import type { InputCell } from '../model/content.ts';
import type { Cells } from './cells.ts';
import { type Column, cellAt, letterOf, type Row } from './sheet.ts';

/** For columns whose types only an offer knows. `withFigures` settle the decimal mark between them. */
export function inputCellsReader(withFigures: readonly (Column | undefined)[], cells: Cells) {
  const readFigure = cells.figureReader(() => cells.under(withFigures));
  return (row: Row, columns: readonly Column[]): InputCell[] =>
    columns
      .filter((column) => cells.has(row, column))
      .map((column) => {
        const { value: figure, fault, asks, note } = readFigure(cellAt(row, column));
        if (fault && asks) cells.refuse(row, column, fault, asks);
        if (note) cells.report.note({}, note);
        const text = cells.text(row, column) ?? '';
        return { column: letterOf(column.index), heading: column.heading, text, ...(figure && { figure }) };
      });
}

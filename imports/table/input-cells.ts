import type { Choices } from '../../rules/imports/choices.ts';
import type { InputCell } from '../../rules/imports/input-cell.ts';
import type { Cells } from './cells.ts';
import { figureReader } from './figures.ts';
import { type Column, cellAt, letterOf, type Row } from './sheet.ts';

/** For columns whose types only an offer knows. `withFigures` settle the decimal mark between them. */
export function inputCellsReader(withFigures: readonly (Column | undefined)[], cells: Cells, choices: Choices) {
  const readFigure = figureReader(() => cells.under(withFigures), choices);
  return (row: Row, columns: readonly Column[]): InputCell[] =>
    columns
      .filter((column) => cells.has(row, column))
      .map((column) => {
        const { value: figure, fault, asks } = readFigure(cellAt(row, column));
        if (fault && asks) cells.refuse(row, column, fault, asks);
        const text = cells.text(row, column) ?? '';
        return { column: letterOf(column.index), heading: column.heading, text, ...(figure && { figure }) };
      });
}

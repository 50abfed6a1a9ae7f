import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import type { PortfolioContract } from '../model/content.ts';
import { PORTFOLIO_COLUMNS, type PortfolioColumn } from '../model/portfolio-columns.ts';
import type { Cells } from '../table/cells.ts';
import { inputCellsReader } from '../table/input-cells.ts';
import { type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import type { PortfolioTable } from './headings.ts';
import { figureColumns, readersOf } from './readers.ts';

/** A row with its cells read. An empty cell has no value. */
export interface Line {
  row: Row;
  values: Partial<Record<PortfolioColumn, string>>;
  cells: PortfolioContract['cells'];
  /** Some cell could not be read, which has been reported. */
  isFaulty: boolean;
}

/** A merged cell says its value once for a contract, but these once for each invoice that it spans. */
const OF_INVOICE: readonly PortfolioColumn[] = ['invoice', 'issuedOn', 'debtMonth', 'debtKind'];

/** An empty cell here means nothing owed, or a default, so `NaN` or `n/a` must not pass for one. A dash may. */
const NEVER_UNKNOWN: readonly PortfolioColumn[] = [
  'credit',
  'unpaid',
  'lastTotal',
  'lastPrice',
  'sanctionsThrough',
  'debtKind',
];

const NO_VALUE = say(
  'is not a value: give one, or empty the cell, which leaves it to the offer’s default',
  'не є значенням: вкажіть його або очистіть клітинку, і тоді діятиме типове з пропозиції',
);

const hasWord = (row: Row, column: Column): boolean => /\p{L}/u.test(textOf(cellAt(row, column)));

function isMerged(row: Row, column: Column): boolean {
  const cell = cellAt(row, column);
  return typeof cell === 'object' && 'above' in cell;
}

/** The rows of each contract, wherever they stand in the table. */
export function linesByContract(table: PortfolioTable, cells: Cells, choices: Choices): Line[][] {
  const [readers, inputsIn] = [readersOf(table, cells, choices), inputCellsReader(figureColumns(table), cells)];
  const names = Object.keys(PORTFOLIO_COLUMNS) as PortfolioColumn[];
  const contracts = new Map<string, Line[]>();

  for (const row of table.rows) {
    const number = readers.number(row, table.columns.number);
    if (number === undefined) continue;
    const [lines, faultsBefore] = [contracts.get(number) ?? [], cells.report.faultCount];
    const isNew = (column: Column) => lines.length === 0 || !isMerged(row, column);

    const values: Line['values'] = {};
    for (const name of names) {
      const column = table.columns[name];
      if (!column) continue;
      const isFilled = (NEVER_UNKNOWN.includes(name) && hasWord(row, column)) || cells.has(row, column);
      if (isFilled && (isNew(column) || OF_INVOICE.includes(name))) values[name] = readers[name](row, column);
    }
    for (const column of table.others) {
      if (hasWord(row, column) && !cells.has(row, column)) cells.refuse(row, column, NO_VALUE);
    }
    const inputs = inputsIn(row, table.others.filter(isNew)).map((cell) => ({ ...cell, row: row.number }));
    lines.push({ row, values, cells: inputs, isFaulty: cells.report.faultCount > faultsBefore });
    contracts.set(number, lines);
  }
  return [...contracts.values()];
}

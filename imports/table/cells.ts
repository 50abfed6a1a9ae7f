import type { Day } from '../../rules/base/days/day.ts';
import { firstDay, lastDay, type Month, monthOf } from '../../rules/base/days/month.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { readCode, readEic, readYesNo } from '../../rules/base/parse/code.ts';
import { readMonth } from '../../rules/base/parse/month.ts';
import type { ChoiceName, Choices } from '../model/choices.ts';
import type { Report } from '../report.ts';
import { daysIn } from './captions.ts';
import { checkTable } from './check-table.ts';
import { dayReader } from './days.ts';
import type { MarkClues } from './decimal-mark.ts';
import { figureReader } from './figures.ts';
import { quoted } from './quoted.ts';
import type { CellReading } from './sheet.ts';
import { type Cell, type Column, cellAt, placeOf, type Row, type Sheet, textOf } from './sheet.ts';
import type { Table } from './table.ts';

/** Gives `undefined` after reporting a fault. An empty cell is one, so ask `has` first where it may be empty. */
export type CellReader<Value> = (row: Row, column: Column) => Value | undefined;

const NOTHING = /^(|[-–—]|n\/?a|н\/д|null|nan)$/i;
const IS_ERROR = say('is an error of the spreadsheet: mend its formula', '— помилка таблиці: виправте формулу');

/** Reads the cells of some rows, and reports each that it cannot with its row, column and cause. */
export class Cells {
  constructor(
    private readonly rows: readonly Row[],
    readonly report: Report,
    private readonly choices: Choices,
    private readonly saved: Pick<Sheet, 'separator' | 'epoch'>,
  ) {}

  /** Also reports what is wrong with the table as a whole. */
  static of(table: Table, report: Report, choices: Choices): Cells {
    checkTable(table, report);
    return new Cells(table.rows, report, choices, table.sheet);
  }

  /** False for an absent column, an empty cell, a dash and `NA`. */
  has(row: Row, column: Column | undefined): column is Column {
    const cell = cellAt(row, column);
    return typeof cell !== 'string' || !NOTHING.test(cell);
  }

  refuse(row: Row, column: Column, cause: Phrase, asks?: ChoiceName): undefined {
    const text = textOf(cellAt(row, column));
    const [{ en, uk }, heading] = [quoted(text), column.heading ? quoted(column.heading) : say('The cell', 'Клітинку')];
    const fault = text
      ? say(`${en} ${cause.en}.`, `${uk} ${cause.uk}.`)
      : say(`${heading.en} is empty: fill it in.`, `${heading.uk} не заповнено: заповніть.`);
    return this.report.fault(placeOf(row, column), fault, text ? asks : undefined);
  }

  reader<Value>(read: (cell: Cell) => CellReading<Value>): CellReader<Value> {
    return (row, column) => {
      const cell = cellAt(row, column);
      if (cell === '') return this.refuse(row, column, IS_ERROR);
      if (typeof cell === 'object' && 'error' in cell) return this.refuse(row, column, cell.cause ?? IS_ERROR);
      const { value, fault, asks, note } = read(cell);
      if (note) this.report.note({}, note);
      return fault ? this.refuse(row, column, fault, asks) : value;
    };
  }

  *under(columns: readonly (Column | undefined)[]): Generator<Cell> {
    for (const row of this.rows) for (const column of columns) yield cellAt(row, column);
  }

  /** Plain decimals with no trailing zeros. The given columns settle the decimal mark between them. */
  figures(...columns: (Column | undefined)[]): CellReader<string> {
    return this.reader(this.figureReader(() => this.under(columns)));
  }

  figureReader(all: () => Iterable<Cell>, byTotals?: MarkClues['byTotals']): (cell: Cell) => CellReading<string> {
    return figureReader(all, this.choices, { separator: this.saved.separator, byTotals });
  }

  dayReader(all: () => Iterable<Cell>): (cell: Cell) => CellReading<Day> {
    return dayReader(all, this.choices, this.saved.epoch);
  }

  /** The given columns settle the order of day and month between them. A time after the day is dropped. */
  days(...columns: (Column | undefined)[]): CellReader<Day> {
    return this.reader(this.dayReader(() => this.under(columns)));
  }

  /** A spreadsheet turns a typed month into a day, so a first or last day stands for its month. */
  months(...columns: (Column | undefined)[]): CellReader<Month> {
    const readAsDay = this.dayReader(() => this.under(columns));
    return this.reader<Month>((cell) => {
      const text = textOf(cell);
      const month = readMonth(text.replace(/^(20\d\d)(\d\d)$/, '$1-$2'));
      if (month.value) return month;
      const [from, to] = daysIn([text]);
      if (from && from === firstDay(monthOf(from)) && to === lastDay(monthOf(from))) return { value: monthOf(from) };
      const day = readAsDay(cell);
      if (day.fault) return day.asks ? day : month;
      const value = monthOf(day.value);
      return day.value === firstDay(value) || day.value === lastDay(value) ? { value, note: day.note } : month;
    });
  }

  readonly text = this.reader((cell) => ({ value: textOf(cell) }));
  /** A ЄДРПОУ code or a tax number, with the zeros that a spreadsheet dropped. */
  readonly code = this.reader((cell) => readCode(textOf(cell)));
  readonly eic = this.reader<string>((cell) => readEic(textOf(cell)));
  readonly yesNo = this.reader((cell) => readYesNo(textOf(cell)));
}

import { type Phrase, say } from '../../rules/base/language.ts';
import type { Place } from '../model/finding.ts';
import { PORTFOLIO_COLUMNS, type PortfolioColumn } from '../model/portfolio-columns.ts';
import type { Cells } from '../table/cells.ts';
import { letterOf } from '../table/sheet.ts';
import type { PortfolioTable } from './headings.ts';
import type { Line } from './lines.ts';

export const differsFrom = (row: number): Phrase =>
  say(
    `differs from row ${row}: make them agree, or empty one`,
    `відрізняється від рядка ${row}: узгодьте їх або очистіть один`,
  );

/** Gathers one contract's values from its rows, and remembers where each stood. */
export class Draft {
  readonly places: Record<string, Place> = {};
  /** The column that each field is read from, whether or not the table has it. */
  readonly titles: Record<string, Phrase> = {};

  constructor(
    private readonly table: PortfolioTable,
    private readonly cells: Cells,
  ) {}

  /** The one value that these rows give in a column. They may repeat it, or leave it out. */
  take(field: string, name: PortfolioColumn, lines: readonly Line[]): string | undefined {
    const [first, ...repeats] = lines.filter(({ values }) => values[name] !== undefined);
    const column = this.table.columns[name];
    this.places[field] = { row: (first ?? lines[0])?.row.number, column: column && letterOf(column.index) };
    this.titles[field] = PORTFOLIO_COLUMNS[name];
    const other = repeats.find(({ values }) => values[name] !== first?.values[name]);
    if (first && other) this.refuse(other, name, differsFrom(first.row.number));
    return first?.values[name];
  }

  /** The fields that have their columns' names. */
  takeAll<Name extends PortfolioColumn>(within: string, names: readonly Name[], lines: readonly Line[]) {
    const taken = names.map((name) => [name, this.take(within + name, name, lines)]);
    return Object.fromEntries(taken.filter(([, value]) => value !== undefined)) as Partial<Record<Name, string>>;
  }

  refuse({ row }: Line, name: PortfolioColumn, cause: Phrase): void {
    const column = this.table.columns[name];
    if (column) this.cells.refuse(row, column, cause);
    else this.cells.report.fault({ row: row.number }, lacksColumn(name));
  }
}

export function lacksColumn(name: PortfolioColumn): Phrase {
  const { en, uk } = PORTFOLIO_COLUMNS[name];
  return say(
    `There is no column “${en}”: add it, as in the template.`,
    `Немає стовпця «${uk}»: додайте його, як у шаблоні.`,
  );
}

import type { Day } from '../rules/base/days/day.ts';
import type { Phrase } from '../rules/base/language.ts';
import type { Choices, ImportKind } from './model/choices.ts';
import type { Content } from './model/content.ts';
import type { Report } from './report.ts';
import { Cells } from './table/cells.ts';
import type { Sheet } from './table/sheet.ts';
import { findTable, type Headings, type Table } from './table/table.ts';

/** What is known of a file besides its bytes. */
export interface Context {
  fileName: string;
  choices: Choices;
  today: Day;
}

/** What it gives is dropped if it reports a fault, so it may skip what it cannot read. */
export type Read = (report: Report) => Content;

export interface Layout {
  name: Phrase;
  kinds: readonly ImportKind[];
  /** Reads `sheet.lines`, so what a CSV parser made of the quotation marks is no fault. */
  unquoted?: boolean;
  /** Only looks. If the sheet is of this layout, gives the way to read it. */
  recognise(sheet: Sheet, context: Context): Read | undefined;
}

interface TableLayout<Name extends string, Needed extends Name> extends Pick<Layout, 'name' | 'kinds'> {
  headings: Headings<Name>;
  needs: readonly Needed[];
  /** Tells the row of headings from a title, where no one heading is needed. */
  fits?(table: Table<Name>): boolean;
  /** For what the needed headings alone do not tell. */
  accepts?(table: Table<Name, Needed>, context: Context): boolean;
  read(table: Table<Name, Needed>, cells: Cells, context: Context): Content;
}

/** A layout that is a row of headings over rows of data. */
export function tableLayout<Name extends string, Needed extends Name>(layout: TableLayout<Name, Needed>): Layout {
  const { name, kinds, headings, needs, fits, accepts, read } = layout;
  return {
    name,
    kinds,
    recognise(sheet, context) {
      const table = findTable(sheet, headings, needs, fits);
      if (!table || accepts?.(table, context) === false) return undefined;
      return (report) => read(table, Cells.of(table, report, context.choices), context);
    },
  };
}

import { fold } from './fold.ts';
import { takeFooter } from './footer.ts';
import { type Column, type Row, type Sheet, textOf } from './sheet.ts';
import { isTotal } from './total-row.ts';
import { underHeadings, unitUnder } from './under-headings.ts';

/**
 * Patterns for folded headings (see `fold`). Names take their columns in the order given, and a list of patterns is in
 * order of preference. Two columns that fit one pattern are a fault.
 */
export type Headings<Name extends string> = Record<Name, RegExp | readonly RegExp[]>;

export interface Table<Name extends string = never, Needed extends Name = never> {
  sheet: Sheet;
  header: Row;
  columns: Record<Needed, Column> & Partial<Record<Name, Column>>;
  /** The headed columns that no name took. */
  others: Column[];
  /** Pairs of columns that mean the same. */
  rivals: [Column, Column][];
  /** The text of each row above the headings, and of a row of units under them. */
  titles: string[];
  /** The data, without totals and repeats of the headings. */
  readonly rows: Row[];
  readonly totals: Row[];
  /** Signatures and footnotes. */
  readonly footer: Row[];
}

const MOST_TITLE_ROWS = 30;

export const topRows = (sheet: Sheet): Row[] => sheet.rows.slice(0, MOST_TITLE_ROWS);

export const columnsOf = (header: Row): Column[] =>
  header.cells.map((cell, index) => ({ index, heading: textOf(cell) })).filter(({ heading }) => heading);

/** The first of the top rows with the most words in it. */
export function likelyHeader(sheet: Sheet): Row | undefined {
  const wordsIn = (row: Row) => columnsOf(row).filter(({ heading }) => /^\P{N}*\p{L}/u.test(heading)).length;
  return topRows(sheet).sort((a, b) => wordsIn(b) - wordsIn(a))[0];
}

function match<Name extends string>(header: Row, headings: Headings<Name>, units?: Row) {
  const withUnit = (column: Column) => ({ ...column, heading: `${column.heading} ${unitUnder(units, column)}`.trim() });
  const free = new Map(columnsOf(header).map((column) => [withUnit(column), fold(column.heading)]));
  const columns: Partial<Record<Name, Column>> = {};
  const rivals: [Column, Column][] = [];
  for (const name of Object.keys(headings) as Name[]) {
    const fitting = [headings[name]].flat().map((pattern) => [...free].filter(([, folded]) => pattern.test(folded)));
    const [column, rival] = fitting.find(({ length }) => length > 0)?.map(([column]) => column) ?? [];
    if (!column) continue;
    columns[name] = column;
    free.delete(column);
    if (rival) rivals.push([column, rival]);
  }
  return { columns, rivals, others: [...free.keys()] };
}

function bodyOf(sheet: Sheet, header: Row, after: number): Pick<Table, 'rows' | 'totals' | 'footer'> {
  const repeatsHeader = ({ cells }: Row) => header.cells.every((cell, index) => (cells[index] ?? '') === cell);
  const body: Pick<Table, 'rows' | 'totals'> = { rows: [], totals: [] };
  for (const row of sheet.rows) {
    if (row.number > after && !repeatsHeader(row)) (isTotal(row) ? body.totals : body.rows).push(row);
  }
  return { ...body, footer: takeFooter(body.rows) };
}

/** The table under a given row. Its body is sorted only when asked for, since many layouts look and one reads. */
export function tableUnder<Name extends string>(sheet: Sheet, header: Row, headings: Headings<Name>): Table<Name> {
  const { units, last } = underHeadings(topRows(sheet), header);
  let body: ReturnType<typeof bodyOf> | undefined;
  const sorted = () => {
    body ??= bodyOf(sheet, header, last);
    return body;
  };
  return {
    sheet,
    header,
    ...match(header, headings, units),
    titles: topRows(sheet)
      .filter((row) => row.number < header.number || row === units)
      .map(({ cells }) => cells.map(textOf).filter(Boolean).join(' ')),
    get rows() {
      return sorted().rows;
    },
    get totals() {
      return sorted().totals;
    },
    get footer() {
      return sorted().footer;
    },
  };
}

/** The table under the first row that has all the needed headings, and `fits`. */
export function findTable<Name extends string, Needed extends Name>(
  sheet: Sheet,
  headings: Headings<Name>,
  needs: readonly Needed[],
  fits?: (table: Table<Name>) => boolean,
): Table<Name, Needed> | undefined {
  const header = topRows(sheet).find((row) => {
    const { columns } = match(row, headings);
    return needs.every((name) => columns[name]) && (!fits || fits(tableUnder(sheet, row, headings)));
  });
  return header && (tableUnder(sheet, header, headings) as Table<Name, Needed>);
}

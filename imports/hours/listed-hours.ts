import type { Cells } from '../table/cells.ts';
import type { Table } from '../table/table.ts';
import type { TimedRow } from './label.ts';
import { carriedDays, timedRows } from './long.ts';
import { holdsStamps, stampedRows } from './stamps.ts';
import { checkZone } from './zone.ts';

type Listed = Table<'date' | 'hour'>;

/** A list names its hours by a day and an hour, or by one column that has both. */
export function listsHours({ sheet, columns: { date, hour } }: Listed): boolean {
  const column = date ?? hour;
  return !!(date && hour) || (!!column && holdsStamps(sheet.rows, column));
}

export function listedHours(table: Listed, cells: Cells): Iterable<TimedRow> {
  const { date, hour } = table.columns;
  const column = date ?? hour;
  if (!date || !hour) return column ? stampedRows(table.rows, column, cells, () => checkZone(table, cells.report)) : [];
  checkZone(table, cells.report);
  return timedRows(table.rows, hour, carriedDays(cells, date), cells);
}

import { hoursInDay } from '../../rules/base/days/kyiv.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import { DATE, HOUR } from '../headings.ts';
import { fold } from '../table/fold.ts';
import { type Column, type Row, type Sheet, textOf } from '../table/sheet.ts';
import { columnsOf, type Headings, type Table, tableUnder, topRows } from '../table/table.ts';
import { readHour, startsAmong } from './label.ts';

/** A table with a row for each day and a column for each hour. */
export interface Grid<Name extends string = never> {
  table: Table<Name | 'date'>;
  day: Column;
  hours: { column: Column; start: number }[];
}

function hourColumns(header: Row): Grid['hours'] {
  const columns = columnsOf(header);
  const labelled = columns.flatMap((column) => {
    const { value: label } = readHour(column.heading);
    return label ? [{ column, label }] : [];
  });
  const last = labelled.at(-1)?.label;
  if (labelled[0]?.label.number === 1 && last?.number === 0 && !last.isInterval) last.number = 24;
  const startOf = startsAmong(labelled.map(({ label }) => label));
  const hours = labelled.map(({ column, label }) => ({ column, start: startOf(label) }));
  // Numbers that run past 25 are the days of a month, or half-hours.
  const runsOn = columns.some(({ heading }) => /^\D{0,6}26$/.test(heading));
  const isDay = new Set(hours.map(({ start }) => start)).size >= 23 && hours.length <= 25;
  return isDay && !runsOn ? hours : [];
}

const startsWithDay = ({ cells }: Row) => readDay(textOf(cells[0] ?? '')).value;

/** With no headings, a figure more than the day has hours is its total. */
function madeUpHeader(first: Row): Row | undefined {
  const date = startsWithDay(first);
  const spare = date && first.cells.findLastIndex((cell) => cell !== '') - hoursInDay(date);
  if (spare !== 0 && spare !== 1) return undefined;
  const hours = Array.from({ length: 25 }, (_, start) => String(start + 1));
  return { number: first.number - 1, cells: ['Date', ...(spare ? ['Total'] : []), ...hours] };
}

function headerOf(sheet: Sheet): Row | undefined {
  const wide = topRows(sheet).filter((row) => columnsOf(row).length > 22);
  const [first] = wide;
  return first && startsWithDay(first) ? madeUpHeader(first) : wide.find((row) => hourColumns(row).length > 0);
}

/** The heading of the days may be blank, or stand a row above those of the hours. */
function withHeadingsAbove(sheet: Sheet, header: Row): Row {
  const above = topRows(sheet).find(({ number }) => number === header.number - 1);
  if (!above || columnsOf(above).length < 2) return header;
  return { ...header, cells: header.cells.map((cell, index) => (cell === '' ? (above.cells[index] ?? '') : cell)) };
}

/** Failing a heading, the days stand before the hours. But under «Година» the sheet may have its days across. */
function cornerOf({ sheet, header, others }: Table, hours: Grid['hours']): Column | undefined {
  const heading = textOf(header.cells[0] ?? '');
  const isFree = heading === '' || (others[0]?.index === 0 && hours[0]?.column.index === 1);
  const isAcross = HOUR.some((pattern) => pattern.test(fold(heading))) && !/рдн/.test(fold(sheet.name));
  return isFree && !isAcross && hours[0]?.column.index !== 0 ? { index: 0, heading } : undefined;
}

export function findGrid<Name extends string>(sheet: Sheet, headings: Headings<Name>): Grid<Name> | undefined {
  const header = headerOf(sheet);
  if (!header) return undefined;
  const hours = hourColumns(header);
  const table = tableUnder<Name | 'date'>(sheet, withHeadingsAbove(sheet, header), { ...headings, date: DATE });
  const day = table.columns.date ?? cornerOf(table, hours);
  if (!day) return undefined;
  // The corner may name the month or the unit.
  if (!table.columns.date) table.titles.push(day.heading);
  return { table, day, hours };
}

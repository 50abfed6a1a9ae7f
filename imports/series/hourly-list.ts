import { say } from '../../rules/base/language.ts';
import { DATE, HOUR } from '../headings.ts';
import { HourBook } from '../hours/hour-book.ts';
import type { TimedRow } from '../hours/label.ts';
import { listedHours, listsHours } from '../hours/listed-hours.ts';
import { timedRows } from '../hours/long.ts';
import { checkZone } from '../hours/zone.ts';
import { type Context, tableLayout } from '../layout.ts';
import type { SeriesContent } from '../model/content.ts';
import { captionsOf, daysIn, only } from '../table/captions.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { unitsIn } from '../table/units.ts';
import { type Entry, entriesOf, hourlyContent } from './entries.ts';
import {
  checkValueColumns,
  SERIES_HEADINGS,
  type SeriesTable,
  type ValueColumn,
  valueColumns,
} from './value-columns.ts';

const NO_DATE = say(
  'The file does not say which day it is for. Choose the day.',
  'У файлі не вказано доби. Оберіть її.',
);
const PRICES_OR_VOLUMES = say(
  'The file has both prices and volumes in kWh. Choose which to take.',
  'У файлі є і ціни, і обсяги в кВт·год. Оберіть, що саме взяти.',
);

export function readHourlyList(
  table: SeriesTable,
  values: readonly ValueColumn[],
  rows: Iterable<TimedRow>,
  cells: Cells,
  context: Context,
): SeriesContent {
  checkValueColumns(table, values, cells.report);
  const figure = cells.figures(...values.map(({ column }) => column));
  const sources = values.map((value) => ({ ...value, entryOf: entriesOf(table, value, 'hourly', cells, context) }));
  const book = new HourBook<Entry>();
  for (const { row, date, start } of rows) {
    for (const { column, entryOf } of sources) {
      const [entry, value] = [entryOf(row), cells.has(row, column) ? figure(row, column) : undefined];
      const hours = entry && book.hoursOf(entry, date, row.number);
      if (value) hours?.push({ row: row.number, start, value });
    }
  }
  return hourlyContent(book, cells, context);
}

/** A market's own volumes are in MWh, so a column of kWh is a consumer's. */
const hasKwh = ({ others }: SeriesTable): boolean =>
  others.some(({ heading }) => {
    const [unit] = unitsIn(heading, { loosely: true });
    return unit?.of === 'energy' && unit.power === 0 && !/^(ціна|price)/.test(fold(heading));
  });

export const hourlyPrices = tableLayout({
  name: say('Prices, a row for each hour', 'Ціни, рядок на годину'),
  kinds: ['series'],
  headings: { ...SERIES_HEADINGS, date: DATE, hour: HOUR },
  needs: [],
  fits: listsHours,
  accepts: (table, context) => valueColumns(table, context).length > 0,
  read(table, cells, context) {
    const { kind, series } = context.choices;
    if (!kind && !series && hasKwh(table)) cells.report.fault({ row: table.header.number }, PRICES_OR_VOLUMES, 'kind');
    return readHourlyList(table, valueColumns(table, context), listedHours(table, cells), cells, context);
  },
});

export const pricesOfOneDay = tableLayout({
  name: say('Prices of one day', 'Ціни за одну добу'),
  kinds: ['series'],
  headings: { ...SERIES_HEADINGS, date: DATE, hour: HOUR },
  needs: ['hour'],
  accepts: (table, context) => !table.columns.date && valueColumns(table, context).length > 0,
  read(table, cells, context) {
    const titled = only(daysIn(captionsOf(table)));
    if (titled)
      cells.report.note({}, say(`The day, ${titled}, is from the title.`, `Добу, ${titled}, узято із заголовка.`));
    const date = titled ?? context.choices.date ?? cells.report.fault({}, NO_DATE, 'date');
    checkZone(table, cells.report);
    const rows = timedRows(table.rows, table.columns.hour, () => date, cells);
    return readHourlyList(table, valueColumns(table, context), rows, cells, context);
  },
});

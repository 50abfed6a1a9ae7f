import { inOrder } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import { SHAPE_NAMES } from '../../rules/formula/series/names.ts';
import type { Shape } from '../../rules/formula/series/series.ts';
import type { HourBook } from '../hours/hour-book.ts';
import type { Context } from '../layout.ts';
import type { SeriesContent } from '../model/content.ts';
import type { Cells } from '../table/cells.ts';
import { cellAt, type Row, textOf } from '../table/sheet.ts';
import { scaled } from '../table/units.ts';
import { readSeriesName, shippedSeries } from './naming.ts';
import { seriesOfTable } from './series-of-table.ts';
import { seriesUnits } from './series-unit.ts';
import type { SeriesTable, ValueColumn } from './value-columns.ts';

/** A series and key, with the power of ten that its figures are yet to be scaled by. */
export type Entry = SeriesContent['entries'][number] & { power: number };

function checkEntry({ series, shape, unit }: Entry, row: number, { report }: Cells): void {
  const shipped = shippedSeries(series);
  if (shipped && shipped.shape !== shape) {
    const [own, given] = [SHAPE_NAMES[shipped.shape as Shape], SHAPE_NAMES[shape]];
    const text = say(
      `The series ${series} is ${own.en}, but this table is ${given.en}. Lay it out as the series' template does.`,
      `Ряд даних «${series}» — ${own.uk}, а в цій таблиці — ${given.uk}. Оформте її за шаблоном цього ряду.`,
    );
    report.fault({ row }, text, 'series');
  } else if (shipped && unit && shipped.unit !== unit) {
    const text = say(
      `The series ${series} is in ${shipped.unit}, but these figures are in ${unit}.`,
      `Ряд даних «${series}» ведеться в ${shipped.unit}, а ці значення — в ${unit}.`,
    );
    report.fault({ row }, text, 'series');
  }
}

/** Gives the entry that a row's figure in this column belongs to: the same object for the same series and key. */
export function entriesOf(table: SeriesTable, value: ValueColumn, shape: Shape, cells: Cells, context: Context) {
  const { series: seriesColumn, key: keyColumn } = table.columns;
  const fixed = seriesColumn
    ? undefined
    : (value.series ?? seriesOfTable(table, value.column, shape, context, cells.report));
  const unitOf = seriesUnits(table, value.column, cells, context.choices);
  const readName = cells.reader((cell) => readSeriesName(textOf(cell)));
  const entries = new Map<string, Entry>();

  return (row: Row): Entry | undefined => {
    const series = seriesColumn ? readName(row, seriesColumn) : fixed;
    if (seriesColumn && !series) return undefined;
    const key = textOf(cellAt(row, keyColumn)) || (context.choices.key ?? '');
    let entry = entries.get(`${series} ${key}`);
    if (!entry) {
      entry = { series, key, shape, ...unitOf(series), rows: [] };
      entries.set(`${series} ${key}`, entry);
      checkEntry(entry, row.number, cells);
    }
    return entry;
  };
}

export function seriesContent(entries: Iterable<Entry>): SeriesContent {
  const sorted = [...entries].sort((a, b) => inOrder(a.series ?? '', b.series ?? '') || inOrder(a.key, b.key));
  return {
    kind: 'series',
    entries: sorted.map(({ power, rows, ...entry }) => ({
      ...entry,
      rows: rows
        .map((row) => ({ ...row, values: row.values.map((value) => scaled(value, power)) }))
        .sort((a, b) => inOrder(a.from, b.from)),
    })),
  };
}

export function hourlyContent(book: HourBook<Entry>, { report }: Cells, { choices }: Context): SeriesContent {
  return seriesContent(
    [...book.wholeDays(report, choices)].map(([entry, days]) => ({
      ...entry,
      rows: days.map(({ row, date, values }) => ({ row, from: date, to: null, values })),
    })),
  );
}

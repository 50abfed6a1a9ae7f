import { say } from '../../rules/base/language.ts';
import { CONTRACT, EIC } from '../headings.ts';
import type { Context } from '../layout.ts';
import type { Report } from '../report.ts';
import { captionsOf, only } from '../table/captions.ts';
import { UNIT_HEADING } from '../table/column-unit.ts';
import { fold } from '../table/fold.ts';
import { listed } from '../table/quoted.ts';
import type { Column } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { marketsIn } from './market.ts';
import { seriesIn, shippedSeries } from './naming.ts';

export const SERIES_HEADINGS = {
  series: /^(series|ряд|ряд даних|назва ряду)$/,
  key: /^(key|ключ)$/,
  unit: UNIT_HEADING,
  eic: EIC,
  contract: CONTRACT,
};
export type SeriesTable = Table<keyof typeof SERIES_HEADINGS>;

export interface ValueColumn {
  column: Column;
  /** The series that its heading names. */
  series?: string;
}

const VALUE =
  /^((погодинна |hourly |clearing |market )?(ціна|price)|цена|значення|value|тариф|tariff|ставка|rate|індекс|index|percent|відсот\S+|%|uah|грн)( |$)/;
const VOLUME = /^(обсяг|volume|[km]wh|[км]вт)/;
const DIFFERENCE = /відхилен|різниц|спред|deviation|difference|spread/;

/** A column for each series that the headings name, or else those that hold plain values. */
export function valueColumns(table: SeriesTable, { choices }: Context): ValueColumn[] {
  const { columns, others } = table;
  if (columns.eic || columns.contract) return [];
  const fitting = (pattern: RegExp) => others.filter(({ heading }) => pattern.test(fold(heading)));
  const named = others.flatMap((column) => {
    const series = only(seriesIn([column.heading]));
    const isMarketVolume = VOLUME.test(fold(column.heading)) && shippedSeries(series)?.unit !== 'MWh';
    const isComparison =
      series === 'day-ahead' && (marketsIn([column.heading]).length > 1 || DIFFERENCE.test(fold(column.heading)));
    return series && !isMarketVolume && !isComparison ? [{ column, series }] : [];
  });
  const chosen = named.filter(({ series }) => series === choices.series);
  if (named.length > 0 && !columns.series) return chosen.length > 0 ? chosen : named;
  const isSeries =
    columns.series ||
    choices.series ||
    choices.kind === 'series' ||
    shippedSeries(only(seriesIn(captionsOf(table))))?.unit === 'MWh';
  const plain = fitting(VALUE);
  return (plain.length === 0 && isSeries ? fitting(VOLUME) : plain).map((column) => ({ column }));
}

/** Refuses columns that could each be the same series, and tells of those that are not read. */
export function checkValueColumns(table: SeriesTable, values: readonly ValueColumn[], report: Report): void {
  const place = { row: table.header.number };
  const rivals = values.filter((one) => values.some((other) => other !== one && other.series === one.series));
  if (rivals.length > 0) {
    const { en, uk } = listed(rivals.map(({ column }) => column.heading));
    const text = say(
      `The columns ${en} could each hold the values. Keep one, or head each with the name of its series.`,
      `Значення можуть бути в кожному зі стовпців ${uk}. Залиште один або назвіть кожен за його рядом даних.`,
    );
    report.fault(place, text);
  }
  const unread = table.others.filter((other) => !values.some(({ column }) => column === other));
  if (unread.length > 0) {
    const { en, uk } = listed(unread.map(({ heading }) => heading));
    report.note(place, say(`Columns that were not read: ${en}.`, `Стовпці, які не прочитано: ${uk}.`));
  }
}

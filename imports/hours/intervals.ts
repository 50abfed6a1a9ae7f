import { addDays, type Day } from '../../rules/base/days/day.ts';
import { clockHours, dayAt, hoursInDay, startOfDayMs } from '../../rules/base/days/kyiv.ts';
import { say } from '../../rules/base/language.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import type { Cells } from '../table/cells.ts';
import { type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import type { TimedRow } from './label.ts';

export type Zone = 'EET' | 'CET' | 'UTC';

interface Interval {
  /** Its start on the zone's clock, as if that were UTC. */
  clockMs: number;
  minutes: number;
  /** Absent unless the start is marked, as it is when the clocks change. */
  isSummer?: boolean;
}

const [MINUTE_MS, HOUR_MS] = [60_000, 3_600_000];
const END = String.raw`([\d./-]{8,10}),? +([01]?\d|2[0-4]):([0-5]\d)(?::00)?(?: *\(([A-Z/]+)\))?`;
const INTERVAL = new RegExp(`^${END} *[-–—] *${END}$`, 'i');

const NO_INTERVAL = say(
  'must be an hour, like 31/12/2026 22:00 - 31/12/2026 23:00',
  'має бути годиною, як-от 31/12/2026 22:00 - 31/12/2026 23:00',
);
const NOT_AN_HOUR = say(
  'is not one whole hour. Strum bills by the hour: export the prices with a resolution of 60 minutes',
  'не є цілою годиною. Strum веде розрахунки погодинно: вивантажте ціни з кроком 60 хвилин',
);
const SKIPPED = say(
  'is the hour that the clocks skip, so it can have no price',
  'є годиною, яку пропускають під час переведення годинника, тож ціни за неї бути не може',
);

function clockMsOf([date = '', hour, minute]: (string | undefined)[]): number {
  return Date.parse(readDay(date).value ?? '') + Number(hour) * HOUR_MS + Number(minute) * MINUTE_MS;
}

function readInterval(text: string): Reading<Interval> {
  const [, ...parts] = INTERVAL.exec(text) ?? [];
  const [clockMs, mark = ''] = [clockMsOf(parts), parts[3]];
  const minutes = (clockMsOf(parts.slice(4)) - clockMs) / MINUTE_MS;
  if (Number.isNaN(minutes)) return { fault: NO_INTERVAL };
  return { value: { clockMs, minutes, isSummer: /^[CE]ES?T$/i.test(mark) ? /S/i.test(mark) : undefined } };
}

/** The hours of a Kyiv day that a time may start: none if the clocks skip it, and two if they repeat it. */
function inKyiv(clockMs: number, zone: Zone): { date: Day; starts: number[] } {
  if (zone === 'UTC') {
    const date = dayAt(clockMs);
    return { date, starts: [(clockMs - startOfDayMs(date)) / HOUR_MS] };
  }
  // Central Europe changes its clocks at the same instant as Kyiv, so it is always an hour behind.
  const hours = clockMs / HOUR_MS + (zone === 'CET' ? 1 : 0);
  const date = addDays('1970-01-01' as Day, Math.floor(hours / 24));
  return { date, starts: clockHours(date).flatMap((clock, start) => (clock === hours % 24 ? [start] : [])) };
}

/** An hour that ends as the clocks change seems to last two, or none. */
function lastsAnHour({ clockMs, minutes }: Interval, date: Day, [start]: number[]): boolean {
  const seeming = { 23: start === 2 && 120, 25: start === 3 && 0 }[hoursInDay(date)];
  return clockMs % HOUR_MS === 0 && (minutes === 60 || minutes === seeming);
}

/** The rows of a list whose hours are written from one day and time to another, with the day first. */
export function* intervalRows(
  rows: readonly Row[],
  { interval: column, value }: Record<'interval' | 'value', Column>,
  zone: Zone,
  cells: Cells,
): Generator<TimedRow> {
  const read = cells.reader((cell) => readInterval(textOf(cell)));
  const [first = 0, last = 0] = [rows[0], rows.at(-1)].map(
    (row) => row && readInterval(textOf(cellAt(row, column))).value?.clockMs,
  );
  // Two hours of one name that have no marks are told apart only by their order.
  const repeated = new Set<Day>();
  for (const row of first > last ? rows.toReversed() : rows) {
    const interval = read(row, column);
    if (!interval) continue;
    const { date, starts } = inKyiv(interval.clockMs, zone);
    // Every row of such a file would have the same fault.
    if (!lastsAnHour(interval, date, starts)) return cells.refuse(row, column, NOT_AN_HOUR);
    const start = starts.at((interval.isSummer ?? !repeated.has(date)) ? 0 : -1);
    if (starts.length > 1) repeated.add(date);
    if (start !== undefined) yield { row, date, start };
    else if (cells.has(row, value)) cells.refuse(row, column, SKIPPED);
  }
}

import { addDays, type Day } from '../../rules/base/days/day.ts';
import { clockHours, startOfDayMs } from '../../rules/base/days/kyiv.ts';
import { say } from '../../rules/base/language.ts';
import type { Cells } from '../table/cells.ts';
import { bareCount, stampOfCount } from '../table/day-count.ts';
import { INSTANT } from '../table/days.ts';
import type { CellReading } from '../table/sheet.ts';
import { type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import { readHour, type TimedRow } from './label.ts';

interface Stamp {
  date: Day;
  clock: number;
  /** Hours since the day began, which only an offset tells. */
  elapsed?: number;
}

const HOUR_MS = 3_600_000;
/** A file may give an hour for each of its sites before the next hour. */
const MOST_SAMPLED = 5000;
const TIME = /(?<=\S)(?:T|,? +)(\d\d?:\d\d.*)$/;

const NOT_ON_THE_HOUR = say(
  'must be a day and a whole hour, like 31.12.2026 23:00',
  'має бути датою з цілою годиною, як-от 31.12.2026 23:00',
);
const START_OR_END = say(
  'The times may start their hours or end them. Give whole days in Kyiv, each from 00:00 to 23:00.',
  'Час може означати і початок години, і її кінець. Подайте повні київські доби, кожну з 00:00 до 23:00.',
);
const ENDS = say(
  'The times run from 01:00 to midnight, so each is taken for the end of its hour.',
  'Час іде від 01:00 до півночі, тож його взято за кінець години.',
);

/** A workbook shows no time for midnight. */
function partsOf(text: string): [date: string, time: string] {
  const count = bareCount(text);
  const stamp = count ? stampOfCount(count, 1900) : text.slice(0, 60);
  return [stamp.replace(TIME, ''), TIME.exec(stamp)?.[1] ?? '00:00'];
}

/** Whether the column has one day at two times, as a list of hours does and a list of days does not. */
export function holdsStamps(rows: readonly Row[], column: Column): boolean {
  const times = new Map<string, string>();
  return rows.slice(0, MOST_SAMPLED).some((row) => {
    const [date, time] = partsOf(textOf(cellAt(row, column)));
    const isOther = (times.get(date) ?? time) !== time;
    times.set(date, time);
    return isOther && /^[^:]*\d[^:]*$/.test(date);
  });
}

function stampOf(text: string, day: CellReading<Day>): CellReading<Stamp> {
  if (day.fault) return day;
  const { value: date, note } = day;
  if (INSTANT.test(text)) {
    const elapsed = (Date.parse(text) - startOfDayMs(date)) / HOUR_MS;
    const clock = clockHours(date)[elapsed];
    return clock === undefined ? { fault: NOT_ON_THE_HOUR } : { value: { date, clock, elapsed } };
  }
  const { value: label } = readHour(partsOf(text)[1].replace(/(?<=:\d\d:00)[.,]0+$/, ''));
  if (!label || label.isInterval || label.number > 24) return { fault: NOT_ON_THE_HOUR };
  return { value: label.number === 24 ? { date: addDays(date, 1), clock: 0 } : { date, clock: label.number }, note };
}

/** Only the first and the last time tell whether 01:00 starts an hour or ends one. */
function areEnds(stamps: readonly Stamp[]): boolean | undefined {
  const sorted = stamps.toSorted((a, b) => Date.parse(a.date) - Date.parse(b.date) || a.clock - b.clock);
  const [first, last] = [sorted[0]?.clock, sorted.at(-1)?.clock];
  // With offsets, that is also how a Central European day falls in Kyiv.
  if (first === 1 && last === 0) return stamps.every(({ elapsed }) => elapsed === undefined) || undefined;
  return (first === 0 && last !== 0) || (last === 23 && first !== 1) ? false : undefined;
}

const hourEndingAt = ({ date, clock }: Stamp): Omit<TimedRow, 'row'> =>
  clock > 0 ? { date, start: clock - 1 } : { date: addDays(date, -1), start: 23 };

/** The rows of a list that has the day and the time in one column. `onLocalTime` is called if any has no offset. */
export function* stampedRows(
  rows: readonly Row[],
  column: Column,
  cells: Cells,
  onLocalTime: () => void,
): Generator<TimedRow> {
  const readDay = cells.dayReader(() => cells.under([column]));
  const readings = new Map<string, CellReading<Stamp>>();
  for (const cell of cells.under([column])) {
    const text = textOf(cell);
    if (!readings.has(text)) readings.set(text, stampOf(text, readDay(cell)));
  }
  const stamps = [...readings.values()].flatMap(({ value }) => value ?? []);
  if (stamps.some(({ elapsed }) => elapsed === undefined)) onLocalTime();
  const isEnd = areEnds(stamps);
  if (isEnd) cells.report.note({}, ENDS);
  if (isEnd === undefined && stamps.length === readings.size)
    cells.report.fault({ row: rows[0]?.number }, START_OR_END);

  const read = cells.reader((cell) => readings.get(textOf(cell)) ?? { fault: NOT_ON_THE_HOUR });
  for (const row of rows) {
    const stamp = read(row, column);
    if (stamp)
      yield isEnd ? { row, ...hourEndingAt(stamp) } : { row, date: stamp.date, start: stamp.elapsed ?? stamp.clock };
  }
}

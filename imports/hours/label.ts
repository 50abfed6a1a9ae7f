import type { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import type { Row } from '../table/sheet.ts';

/** An hour as it is written. A lone number may count from 0 or from 1, and an interval says where it starts. */
export interface HourLabel {
  number: number;
  isInterval: boolean;
}

export interface TimedRow {
  row: Row;
  date: Day;
  start: number;
}

const NOT_AN_HOUR = say(
  'must be an hour, like 1, 01:00 or 00:00 - 01:00',
  'має бути годиною, як-от 1, 01:00 або 00:00 - 01:00',
);

const CLOCK = String.raw`(\d\d?)(?:[:.,]0{1,2}){0,2}`;
const WORD = '(?:(?:година|год|г|hour|hr|h)[._]?)?';
const LABEL = new RegExp(`^${WORD}${CLOCK}(?:[-–—]${CLOCK})?${WORD}$`);

/** `1:00 PM` becomes 13, and an interval that ends at `00:59` ends at 1. */
const byTheHour = (text: string): string =>
  text
    .replace(/^(0?[1-9]|1[0-2])(?::00){0,2}([ap])m$/, (_, hour, half) => String((hour % 12) + (half === 'p' ? 12 : 0)))
    .replace(/(?<=[-–—])(\d\d?):59(:59)?$/, (_, hour) => String(Number(hour) + 1));

export function readHour(text: string): Reading<HourLabel> {
  const [, from, to] = LABEL.exec(byTheHour(text.toLowerCase().replace(/\s/g, ''))) ?? [];
  const [number, length] = [Number(from), (Number(to) - Number(from) + 24) % 24];
  // When the clocks change, an hour may be written 02:00 - 04:00 or 03:00 - 03:00.
  const lastsAnHour = length === 1 || (number === 2 && length === 2) || (number === 3 && length === 0);
  if (!(number <= 25) || (to !== undefined && !lastsAnHour)) return { fault: NOT_AN_HOUR };
  return { value: { number, isInterval: to !== undefined } };
}

/** Gives each label's start on the clock. Lone numbers count from 1 unless one of them is 0. */
export function startsAmong(labels: Iterable<HourLabel>): (label: HourLabel) => number {
  const first = [...labels].some(({ number, isInterval }) => number === 0 && !isInterval) ? 0 : 1;
  return ({ number, isInterval }) => (isInterval ? number : number - first);
}

import { Day, twoDigits } from '../days/day.ts';
import { say } from '../language.ts';
import { bareDate, monthNumber } from './month.ts';
import type { Reading } from './number.ts';

const NOT_A_DAY = say('must be a real day, like 31.12.2026', 'має бути справжньою датою, як-от 31.12.2026');

/** The day comes before the month, as in Ukraine, unless the year comes first. */
export function readDay(typed: string): Reading<Day> {
  const text = bareDate(typed);
  const {
    day = '',
    month = '',
    year = '',
  } = (
    /^(?<year>\d{4})[-./](?<month>\d\d?)[-./](?<day>\d\d?)$/.exec(text) ??
    /^(?<day>\d\d?)[-./,\s]+(?<month>\d\d?|\p{L}{3,9})[-./,\s]+(?<year>\d{4}|\d\d)$/u.exec(text)
  )?.groups ?? {};
  const { data } = Day.safeParse(
    `${year.padStart(4, '20')}-${twoDigits(monthNumber(month))}-${twoDigits(Number(day))}`,
  );
  return data ? { value: data } : { fault: NOT_A_DAY };
}

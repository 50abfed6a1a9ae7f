import { z } from 'zod';
import { fault } from '../language.ts';
import { addDays, type Day, earlier, type Span, twoDigits } from './day.ts';

export const Month = z
  .string()
  .regex(
    /^20\d\d-(0[1-9]|1[0-2])$/,
    fault(
      'must be a month of the years 2000 to 2099, written YYYY-MM',
      'має бути місяцем з 2000 по 2099 рік у форматі РРРР-ММ',
    ),
  )
  .brand<'Month'>();
export type Month = z.infer<typeof Month>;

const ordinal = (month: Month): number => Number(month.slice(0, 4)) * 12 + monthOfYear(month) - 1;

export const monthOf = (day: Day): Month => day.slice(0, 7) as Month;
export const monthOfYear = (month: Month): number => Number(month.slice(5));
export const monthsBetween = (from: Month, to: Month): number => ordinal(to) - ordinal(from);

export function addMonths(month: Month, count: number): Month {
  const index = ordinal(month) + count;
  return `${Math.floor(index / 12)}-${twoDigits((index % 12) + 1)}` as Month;
}

export const firstDay = (month: Month): Day => `${month}-01` as Day;
export const lastDay = (month: Month): Day => addDays(firstDay(addMonths(month, 1)), -1);
export const spanOf = (month: Month): Span => ({ from: firstDay(month), to: lastDay(month) });

/** A day that the month lacks is its last day. */
export const dayOfMonth = (month: Month, day: number): Day =>
  earlier(`${month}-${twoDigits(day)}` as Day, lastDay(month));

/** The same day of a later month: six months after 31 August is the last day of February. */
export const monthsAfter = (day: Day, count: number): Day =>
  dayOfMonth(addMonths(monthOf(day), count), Number(day.slice(8)));

export function monthsFrom(from: Month, to: Month): Month[] {
  return Array.from({ length: Math.max(0, monthsBetween(from, to) + 1) }, (_, index) => addMonths(from, index));
}

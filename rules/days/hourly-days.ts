import { z } from 'zod';
import { Day } from './day.ts';
import { hoursInDay } from './kyiv.ts';

export interface HourlyDay<Value = string> {
  date: Day;
  values: Value[];
}

/** Hourly data: each day once, with exactly as many values as it has hours in Kyiv. */
export const hourlyDays = <Value extends z.ZodType<string>>(value: Value, maxDays: number) =>
  z
    .array(z.strictObject({ date: Day, values: z.array(value).max(100) }))
    .min(1, 'must hold at least one day')
    .max(maxDays, `must hold at most ${maxDays} days: send the rest in another request`)
    .superRefine((days, context) => {
      const seen = new Set<Day>();
      for (const [index, { date, values }] of days.entries()) {
        if (seen.has(date)) {
          context.addIssue({ code: 'custom', path: [index, 'date'], message: `${date} is given twice: keep one` });
        } else if (values.length !== hoursInDay(date)) {
          const message = `${date} has ${hoursInDay(date)} hours, but ${values.length} values are given: give one for each hour`;
          context.addIssue({ code: 'custom', path: [index, 'values'], message });
        }
        seen.add(date);
      }
    });

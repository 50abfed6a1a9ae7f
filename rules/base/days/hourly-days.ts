import { z } from 'zod';
import { fault, type Phrase, say } from '../language.ts';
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
    .min(1, fault('must hold at least one day', 'має містити щонайменше один день'))
    .max(
      maxDays,
      fault(
        `must hold at most ${maxDays} days: send the rest in another request`,
        `кількість днів має бути не більшою за ${maxDays}: решту надішліть окремо`,
      ),
    )
    .superRefine((days, context) => {
      const refuse = (path: PropertyKey[], { en, uk }: Phrase): void =>
        context.addIssue({ code: 'custom', path, message: en, params: { uk } });
      const seen = new Set<Day>();
      for (const [index, { date, values }] of days.entries()) {
        if (seen.has(date)) {
          refuse([index, 'date'], say(`${date} is given twice: keep one`, `${date} указано двічі: залиште один запис`));
        } else if (values.length !== hoursInDay(date)) {
          const text = say(
            `${date} has ${hoursInDay(date)} hours, but ${values.length} values are given: give one for each hour`,
            `доба ${date} триває ${hoursInDay(date)} год, а значень указано ${values.length}: вкажіть по одному на кожну годину`,
          );
          refuse([index, 'values'], text);
        }
        seen.add(date);
      }
    });

import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { hourlyDays } from '../../base/days/hourly-days.ts';
import { firstDay, Month } from '../../base/days/month.ts';
import { fault, type Phrase, say } from '../../base/language.ts';
import { decimal, Figure } from '../../base/money/amounts.ts';
import { invalid } from '../../base/refusal.ts';
import { line } from '../../base/text.ts';
import { SHAPE_NAMES } from './names.ts';
import { CPI, type Series, type SeriesValue, type Shape } from './series.ts';

const SeriesKey = line(100);

export const SeriesEntry = z.strictObject({
  key: SeriesKey.optional(),
  values: z
    .array(z.strictObject({ from: Day.optional(), to: Day.optional(), month: Month.optional(), value: Figure }))
    .min(1, fault('must hold at least one value', 'має містити щонайменше одне значення'))
    .max(2000)
    .optional(),
  days: hourlyDays(Figure, 4000).optional(),
  confirmedThrough: Day.optional(),
});
export type SeriesEntry = z.infer<typeof SeriesEntry>;

export type NewValue = Pick<SeriesValue, 'key' | 'from' | 'to' | 'values'>;

const FORM: Record<Shape, Phrase> = {
  hourly: say('days, each with its date and its hourly values', 'дні, кожен із датою та значеннями за годинами'),
  dated: say(
    'values, each with the day it holds from and, if it has one, its last day',
    'значення, кожне з першим днем дії та, за потреби, останнім',
  ),
  monthly: say('values, each with its month', 'значення, кожне зі своїм місяцем'),
};

/** A market price can be negative. A rate or a volume cannot, and an index of zero would wipe out a debt. */
function refuseImpossible({ name, unit }: Series, value: string, field: string): void {
  if (!unit.startsWith('UAH') && decimal(value).lt(0)) {
    throw invalid(field, `${name} cannot be below zero.`, `значення ряду даних «${name}» не може бути меншим за нуль.`);
  }
  if (name === CPI && decimal(value).lt(50)) {
    throw invalid(
      field,
      `${name} is in percent of the month before: a rise of 1.5% is "101.5".`,
      `ряд даних «${name}» ведеться у відсотках до попереднього місяця: зростання на 1.5% — це «101.5».`,
    );
  }
}

/** Checks an entry against the shape of its series. */
export function valuesOfEntry(series: Series, { key = '', values, days, confirmedThrough }: SeriesEntry): NewValue[] {
  const [shape, form] = [SHAPE_NAMES[series.shape], FORM[series.shape]];
  const wrongForm = (field: string) =>
    invalid(
      field,
      `${series.name} is ${shape.en}: give ${form.en}.`,
      `ряд даних «${series.name}» — ${shape.uk}: вкажіть ${form.uk}.`,
    );
  if (confirmedThrough && series.shape !== 'dated') throw wrongForm('confirmedThrough');
  if (series.shape === 'hourly') {
    if (values || !days) throw wrongForm('days');
    return days.map((day) => ({ key, from: day.date, to: null, values: day.values }));
  }
  if (days || !(values || confirmedThrough)) throw wrongForm('values');

  const seen = new Set<Day>();
  return (values ?? []).map(({ from, to, month, value }, index) => {
    const field = `values[${index}]`;
    const start = series.shape === 'dated' ? !month && from : !from && !to && month && firstDay(month);
    if (!start) throw wrongForm(field);
    if (to && to < start) {
      throw invalid(
        `${field}.to`,
        `${to} is before its first day, ${start}: correct one of them.`,
        `${to} — це раніше за перший день дії, ${start}: виправте одну з дат.`,
      );
    }
    if (seen.has(start)) {
      throw invalid(
        field,
        `${month ?? start} is given twice: keep one.`,
        `значення за ${month ?? start} указано двічі: залиште одне.`,
      );
    }
    seen.add(start);
    refuseImpossible(series, value, `${field}.value`);
    return { key, from: start, to: to ?? null, values: [value] };
  });
}

export const sameFigures = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((value, index) => value === b[index] || decimal(value).eq(b[index] ?? 'NaN'));

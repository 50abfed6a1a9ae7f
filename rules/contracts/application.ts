import { z } from 'zod';
import { Day } from '../days/day.ts';
import { Month } from '../days/month.ts';
import { Quantity, Volume } from '../money/amounts.ts';
import { FieldValues } from '../offer/field.ts';
import { line, Slug } from '../words.ts';
import { Consumer } from './consumer.ts';
import { isEic } from './identifiers.ts';

export const Eic = z
  .string()
  .trim()
  .toUpperCase()
  .refine(isEic, 'is not an EIC of 16 characters with the right check character: look for a typing mistake');

export const Site = z.strictObject({
  eic: Eic,
  permittedKw: Quantity.refine((kw) => Number(kw) > 0, 'must be above zero'),
  /** In a month. Left out, the site works all its hours. */
  workingHours: Quantity.refine(
    (hours) => Number(hours) <= 745,
    'must be at most 745, the hours of a month',
  ).optional(),
});
export type Site = z.infer<typeof Site>;

const MonthlyVolumes = z
  .record(Month, Volume)
  .refine((months) => Object.keys(months).length <= 240, 'must hold at most 240 months')
  .default({});

export const Application = z.strictObject({
  number: line(60),
  offer: Slug,
  supplyFrom: Day,
  endsOn: Day.optional(),
  consumer: Consumer,
  sites: z
    .array(Site)
    .min(1, 'must hold at least one site')
    .max(1000)
    .refine((sites) => new Set(sites.map(({ eic }) => eic)).size === sites.length, 'name an EIC twice: keep one'),
  facts: FieldValues,
  parameters: FieldValues.default({}),
  declared: MonthlyVolumes,
  lastYear: MonthlyVolumes,
});
export type Application = z.infer<typeof Application>;

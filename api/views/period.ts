import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { Month } from '../../rules/base/days/month.ts';
import { Kwh, Uah } from '../../rules/base/money/amounts.ts';
import { Act, actOf } from '../../rules/billing/periods/acts.ts';
import { DECLARED_BY, declaredVolume } from '../../rules/billing/periods/declared-volume.ts';
import { type LoadedPeriod, PERIOD_STAGES, settledTotals, stageOf } from '../../rules/billing/periods/period.ts';
import { inputsOf } from '../../rules/billing/periods/period-figures.ts';
import { readingsOf, unfinishedHours } from '../../rules/billing/periods/readings.ts';
import { isMissing } from '../../rules/formula/value.ts';

export const PeriodView = z
  .object({
    month: Month,
    from: Day,
    to: Day,
    stage: z.enum(PERIOD_STAGES),
    offer: z.string(),
    offerVersion: z.number(),
    declaredKwh: Kwh.nullable(),
    declaredBy: z.enum(DECLARED_BY).nullable(),
    actualKwh: Kwh.nullable().describe('Null until every site is read for the whole period.'),
    unfinishedHours: z
      .array(z.object({ eic: z.string(), lacks: z.array(Day) }))
      .describe('Hourly readings that do not count until these days come.'),
    inputs: z.record(z.string(), z.union([z.string(), z.boolean()])),
    total: Uah.nullable().describe('The final invoice with its corrections.'),
    act: Act.nullable(),
  })
  .meta({ id: 'Period' });
export type PeriodView = z.infer<typeof PeriodView>;

export async function periodView(period: LoadedPeriod): Promise<PeriodView> {
  const { state, month, from, to, offer } = period;
  const [declared, readings] = [await declaredVolume(period), readingsOf(period)];
  return {
    month,
    from,
    to,
    stage: stageOf(period),
    offer: offer.id,
    offerVersion: offer.version,
    declaredKwh: isMissing(declared) ? null : declared.kwh,
    declaredBy: isMissing(declared) ? null : declared.source,
    actualKwh: isMissing(readings) || !period.supplied ? null : readings.kwh,
    unfinishedHours: unfinishedHours(period),
    inputs: inputsOf(period),
    total: settledTotals(state, month)?.total ?? null,
    act: actOf(state, month) ?? null,
  };
}

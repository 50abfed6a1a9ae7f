import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { Ratio } from '../../base/money/ratio.ts';
import { Hourly } from '../../formula/hourly.ts';
import { Timeline } from '../../formula/series/timeline.ts';
import { eicsOf, type LoadedPeriod } from './period.ts';
import { plannedDays } from './plan.ts';
import { recordOf } from './readings.ts';
import { settledRevisions } from './settlement.ts';

const Hours = z.array(z.string()).nullable();

/** Null for what is not known hour by hour. */
export const DayByHour = z.object({
  date: Day,
  plan: Hours,
  use: Hours,
  prices: z.record(z.string(), Hours).describe("By series. A settled period's are those that it was settled on."),
});
export type DayByHour = z.infer<typeof DayByHour>;

export const inFigures = ({ tops, bottom }: Hourly): string[] => tops.map((top) => new Ratio(top, bottom).toString());

/** The plan, the metered use of all sites, and each hourly series that the offer reads. */
export function hoursOf(period: LoadedPeriod): DayByHour[] {
  const { offer, parameters, values } = period;
  const sites = eicsOf(period).map((eic) => recordOf(period, eic));
  const revisionOf = settledRevisions(period);
  const series = Object.entries(offer.series)
    .filter(([, { shape }]) => shape === 'hourly')
    .map(([name, use]) => {
      const key = String((use.key && (parameters[use.key] ?? offer.parameters[use.key]?.default)) ?? '');
      const visible = values.filter(({ revision }) => revision <= (revisionOf(name) ?? revision));
      return [use.name, new Timeline(visible, use.name, key)] as const;
    });

  return plannedDays(period).map(({ day, hours }) => {
    const read = sites.filter(({ days }) => days.includes(day)).map(({ byDay }) => byDay.get(day)?.values);
    const use = read.length > 0 && read.every((site) => site !== undefined) ? read.map(Hourly.of) : undefined;
    return {
      date: day,
      plan: hours ? inFigures(hours) : null,
      use: use ? inFigures(use.reduce((a, b) => a.plus(b))) : null,
      prices: Object.fromEntries(series.map(([name, timeline]) => [name, timeline.hoursOf(day) ?? null])),
    };
  });
}

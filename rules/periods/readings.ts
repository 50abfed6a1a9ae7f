import { type Day, daysOf, within } from '../days/day.ts';
import { daysInWords } from '../days/in-words.ts';
import { hoursInDay } from '../days/kyiv.ts';
import { Hourly } from '../formula/hourly.ts';
import { allKnown, isMissing, Missing } from '../formula/value.ts';
import { type Kwh, kwh } from '../money/amounts.ts';
import { Ratio } from '../money/ratio.ts';
import type { LoadedPeriod } from './period.ts';
import { sitePlan } from './plan.ts';

interface SiteReading {
  eic: string;
  /** The days of the period on which the site is supplied. */
  days: Day[];
  kwh: Ratio;
  /** Absent for a reading given as one figure. */
  hours: Hourly | undefined;
  estimated: boolean;
}

export interface Readings {
  kwh: Kwh;
  sites: SiteReading[];
  /** Present if every site was read hour by hour. */
  metered: Hourly | undefined;
  estimated: boolean;
}

/** Lays days over the period. A day left out is one on which the site is not supplied, so it counts for nothing. */
function overPeriod(period: LoadedPeriod, valuesOf: (day: Day) => readonly string[] | undefined): Hourly {
  return Hourly.of(daysOf(period).flatMap((day) => valuesOf(day) ?? new Array<string>(hoursInDay(day)).fill('0')));
}

/** Hours win once they cover all of the site's days, unless a single figure came after them. */
function readSite(period: LoadedPeriod, eic: string): SiteReading | Missing {
  const days = daysOf(period).filter((day) => period.sites.some((site) => site.eic === eic && within(day, site)));
  const records = period.volumes.filter((record) => record.kind === 'reading' && record.eic === eic);
  const byDay = new Map(
    records
      .flatMap(({ days: given, estimated }) => given.map(({ date, values }) => [date, { values, estimated }] as const))
      .filter(([date]) => days.includes(date)),
  );
  const gaps = days.filter((day) => !byDay.has(day));
  const single = records.findLast((record) => record.kwh !== null);

  if (single?.kwh && (gaps.length > 0 || single === records.at(-1))) {
    return { eic, days, kwh: Ratio.of(single.kwh), hours: undefined, estimated: single.estimated };
  }
  if (gaps.length > 0) {
    return Missing.figure(`readings:${eic}`, `Site ${eic} has no readings for ${daysInWords(gaps)}: enter them.`);
  }
  const hours = overPeriod(period, (day) => byDay.get(day)?.values);
  return { eic, days, kwh: hours.sum(), hours, estimated: [...byDay.values()].some((day) => day.estimated) };
}

export function readingsOf(period: LoadedPeriod): Readings | Missing {
  const sites = allKnown([...new Set(period.sites.map(({ eic }) => eic))].map((eic) => readSite(period, eic)));
  if (isMissing(sites)) return sites;
  const hours = sites.map((site) => site.hours);
  return {
    kwh: kwh(Ratio.sum(sites.map((site) => site.kwh)).toString()),
    sites,
    metered:
      hours.length > 0 && hours.every((site) => site !== undefined) ? hours.reduce((a, b) => a.plus(b)) : undefined,
    estimated: sites.some((site) => site.estimated),
  };
}

function spread(period: LoadedPeriod, site: SiteReading, wholePlan: () => Hourly | Missing): Hourly | Missing {
  const onItsDays = overPeriod(period, (day) =>
    site.days.includes(day) ? new Array<string>(hoursInDay(day)).fill('1') : undefined,
  );
  if (site.kwh.isZero()) return onItsDays.scaledBy(Ratio.ZERO);
  const own = sitePlan(period, site.eic, site.days);
  const plan = own ? overPeriod(period, (day) => own.get(day)) : wholePlan();
  if (isMissing(plan)) return plan;
  const shape = plan.times(onItsDays);
  if (shape.sum().isZero()) {
    const message = `Site ${site.eic} has one figure and a plan of zero to spread it by: enter its hourly readings.`;
    return Missing.figure(`readings:${site.eic}`, message);
  }
  return shape.scaledBy(site.kwh.over(shape.sum()));
}

/** Use in every hour. A site's single figure is spread in the shape of its own plan, or else of the whole. */
export function hourlyUse(period: LoadedPeriod, readings: Readings, plan: () => Hourly | Missing): Hourly | Missing {
  const sites = allKnown(readings.sites.map((site) => site.hours ?? spread(period, site, plan)));
  if (isMissing(sites)) return sites;
  return sites.reduce(
    (a, b) => a.plus(b),
    overPeriod(period, () => undefined),
  );
}

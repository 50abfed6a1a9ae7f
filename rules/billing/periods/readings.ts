import { type Day, daysOf } from '../../base/days/day.ts';
import { coversPhrase, daysInWords, daysPhrase } from '../../base/days/in-words.ts';
import { hoursInDay } from '../../base/days/kyiv.ts';
import { say } from '../../base/language.ts';
import { type Kwh, kwh } from '../../base/money/amounts.ts';
import { Ratio } from '../../base/money/ratio.ts';
import { Hourly } from '../../formula/hourly.ts';
import { allKnown, isMissing, Missing } from '../../formula/value.ts';
import { daysOfSite, eicsOf, type LoadedPeriod } from './period.ts';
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
  return Hourly.ofDays(daysOf(period).map((day) => valuesOf(day) ?? new Array<string>(hoursInDay(day)).fill('0')));
}

/** A single figure replaces the hours before it. Hours after it replace it once they cover all of the site's days. */
export function recordOf(period: LoadedPeriod, eic: string) {
  const days = daysOfSite(period, eic);
  const records = period.volumes.filter((record) => record.kind === 'reading' && record.eic === eic);
  const singleAt = records.findLastIndex((record) => record.kwh !== null);
  const supplied = new Set(days);
  const byDay = new Map<Day, { values: string[]; estimated: boolean }>();
  for (const { days: given, estimated } of records.slice(singleAt + 1)) {
    for (const { date, values } of given) if (supplied.has(date)) byDay.set(date, { values, estimated });
  }
  return { days, single: records[singleAt], byDay, gaps: days.filter((day) => !byDay.has(day)) };
}

/** For each site that has some hours but not all, the days that it lacks. Until they come, its hours do not count. */
export function unfinishedHours(period: LoadedPeriod): { eic: string; lacks: Day[] }[] {
  return eicsOf(period).flatMap((eic) => {
    const { byDay, gaps } = recordOf(period, eic);
    return byDay.size > 0 && gaps.length > 0 ? [{ eic, lacks: gaps }] : [];
  });
}

function readSite(period: LoadedPeriod, eic: string): SiteReading | Missing {
  const { days, single, byDay, gaps } = recordOf(period, eic);
  if (gaps.length === 0) {
    const hours = overPeriod(period, (day) => byDay.get(day)?.values);
    return { eic, days, kwh: hours.sum(), hours, estimated: [...byDay.values()].some((day) => day.estimated) };
  }
  if (single && single.covers !== daysInWords(days)) {
    const [read, supplied] = [coversPhrase(String(single.covers)), daysPhrase(days)];
    return Missing.figure(
      `readings:${eic}`,
      say(
        `Site ${eic} was read for ${read.en}, but is supplied for ${supplied.en}: enter it anew.`,
        `Дані обліку точки ${eic} внесено за ${read.uk}, а постачання охоплює ${supplied.uk}: внесіть їх заново.`,
      ),
    );
  }
  if (single?.kwh) return { eic, days, kwh: Ratio.of(single.kwh), hours: undefined, estimated: single.estimated };
  const unread = daysPhrase(gaps);
  return Missing.figure(
    `readings:${eic}`,
    say(
      `Site ${eic} has no readings for ${unread.en}: enter them.`,
      `Для точки обліку ${eic} немає даних обліку за ${unread.uk}: внесіть їх.`,
    ),
  );
}

export function readingsOf(period: LoadedPeriod): Readings | Missing {
  const sites = allKnown(eicsOf(period).map((eic) => readSite(period, eic)));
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
    const text = say(
      `Site ${site.eic} has one figure and a plan of zero to spread it by: enter its hourly readings.`,
      `Для точки обліку ${site.eic} внесено лише загальний обсяг, а за нульовим прогнозним графіком його не розподілити: внесіть погодинні дані обліку.`,
    );
    return Missing.figure(`readings:${site.eic}`, text);
  }
  return shape.scaledBy(site.kwh.over(shape.sum()));
}

/** Use in every hour. A site's single figure is spread in the shape of its own plan, or else of the whole. */
export function hourlyUse(period: LoadedPeriod, readings: Readings, plan: () => Hourly | Missing): Hourly | Missing {
  if (readings.metered) return readings.metered;
  const sites = allKnown(readings.sites.map((site) => site.hours ?? spread(period, site, plan)));
  if (isMissing(sites)) return sites;
  return sites.length > 0 ? sites.reduce((a, b) => a.plus(b)) : overPeriod(period, () => undefined);
}

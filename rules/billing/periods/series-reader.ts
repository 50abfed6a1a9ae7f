import { memoize } from '../../base/collections.ts';
import { type Day, daysOf } from '../../base/days/day.ts';
import { daysInWords, daysPhrase } from '../../base/days/in-words.ts';
import { hoursInDay } from '../../base/days/kyiv.ts';
import { addMonths } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { Ratio } from '../../base/money/ratio.ts';
import type { SeriesUse } from '../../catalog/offer/offer.ts';
import type { SeriesPin } from '../../contract/account/invoice.ts';
import { known } from '../../contract/figures.ts';
import { Hourly } from '../../formula/hourly.ts';
import type { Known } from '../../formula/pricing/worksheet.ts';
import { noValue } from '../../formula/series/names.ts';
import { VAT } from '../../formula/series/series.ts';
import { Timeline } from '../../formula/series/timeline.ts';
import { isMissing, Missing } from '../../formula/value.ts';
import type { LoadedPeriod } from './period.ts';

/** A forecast takes a dated value on one day. A final price takes its average, by hourly use or else by day. */
export type Sampling = { on: Day } | { averagedBy: Hourly | undefined };

/** By the offer's name for a series. Where it gives nothing, the newest values are read. */
export type RevisionOf = (name: string) => number | undefined;

const VAT_USE: SeriesUse = { name: VAT, shape: 'dated', unit: '%' };
/** No name in an offer can look like this. */
const VAT_PIN = '%vat';

/** What has been read from some values. A back-test shares a month's among all its contracts. */
const readingsOf = memoize(
  (_values: LoadedPeriod['values']) => new Map<string, { found: (string[] | undefined)[]; hours?: Hourly }>(),
);

/** Reads the series of one period, each at the revision that `revisionOf` gives, and notes what it read. */
export class SeriesReader {
  readonly pins: Record<string, SeriesPin> = {};
  provisional = false;
  private readonly period: LoadedPeriod;
  private readonly sampling: Sampling;
  private readonly revisionOf: RevisionOf;

  constructor(period: LoadedPeriod, sampling: Sampling, revisionOf: RevisionOf = () => undefined) {
    this.period = period;
    this.sampling = sampling;
    this.revisionOf = revisionOf;
  }

  /** The rate on the period's first day. */
  vatPercent(): string | Missing {
    const rate = this.read(VAT_PIN, VAT_USE, { on: this.period.from });
    return isMissing(rate) ? rate : rate.value.toString();
  }

  read(name: string, use: SeriesUse, sampling = this.sampling): Known | Missing {
    const { state, offer, parameters, values } = this.period;
    const revision = this.revisionOf(name) ?? state.reference.revision;
    const key = String((use.key && (parameters[use.key] ?? offer.parameters[use.key]?.default)) ?? '');
    const month = addMonths(this.period.month, -(use.monthsBack ?? 0));
    const visible = () => values.filter((value) => value.series === use.name && value.revision <= revision);

    const days = 'on' in sampling && use.shape === 'dated' ? [sampling.on] : daysOf(this.period);
    const lookUp = (timeline: Timeline, day: Day): string[] | undefined => {
      if (use.shape === 'hourly') return timeline.hoursOf(day);
      const value = use.shape === 'dated' ? timeline.inForceOn(day) : timeline.ofMonth(month);
      return value === undefined ? undefined : [value];
    };

    const { fallback } = use;
    if (fallback?.month === month && days[0] === this.period.from && state.today > fallback.ifUnknownOn) {
      const inTime = visible().filter(({ enteredOn }) => !enteredOn || enteredOn <= fallback.ifUnknownOn);
      if (!lookUp(new Timeline(inTime, use.name, key), this.period.from)) {
        return known(Ratio.of(fallback.value), `the offer's fallback for ${use.name}`, use.unit);
      }
    }

    const readings = readingsOf(values);
    const asked = [use.name, key, use.shape, revision, month, days[0], days.length].join();
    let reading = readings.get(asked);
    if (!reading) {
      const timeline = new Timeline(visible(), use.name, key);
      reading = { found: days.map((day) => lookUp(timeline, day)) };
      readings.set(asked, reading);
    }
    const { found } = reading;
    const label = `${use.name}${key ? ` (${key})` : ''}`;
    if (!found.every((day) => day !== undefined)) {
      const when = use.shape === 'monthly' ? say(month, month) : daysPhrase(days.filter((_, index) => !found[index]));
      return Missing.figure(`series:${use.name}@${month}`, noValue(use.name, when, key));
    }

    this.pins[name] = { series: use.name, month, revision };
    const confirmedThrough = state.reference.series.get(use.name)?.confirmedThrough;
    if (confirmedThrough && days.some((day) => day > confirmedThrough)) this.provisional = true;
    if (use.shape === 'hourly') reading.hours ??= Hourly.ofDays(found);
    const value =
      reading.hours ??
      average(
        days,
        found.map((day) => String(day[0])),
        sampling,
      );
    return known(value, `${label}, ${use.shape === 'monthly' ? month : daysInWords(days)}`, use.unit);
  }
}

function average(days: readonly Day[], daily: readonly string[], sampling: Sampling): Ratio {
  if (daily.every((value) => value === daily[0])) return Ratio.of(String(daily[0]));
  const use = 'averagedBy' in sampling ? sampling.averagedBy : undefined;
  if (!use || use.sum().isZero()) return Hourly.of(daily).sum().over(Ratio.of(daily.length));
  const hourly = days.map((day, index) => new Array<string>(hoursInDay(day)).fill(String(daily[index])));
  return Hourly.ofDays(hourly).times(use).sum().over(use.sum());
}

import type { SeriesView } from '../../api/routes/series.ts';
import { monthOf } from '../../rules/base/days/month.ts';
import type { Coverage } from '../../rules/formula/series/coverage.ts';
import { SERIES_NAMES } from '../../rules/formula/series/names.ts';
import { day, month, monthTitle, span } from '../language/format.ts';
import { nameIn, t } from '../language/language.ts';

/** A series that an offer brings in goes by the name that it was given. */
export const seriesName = (name: string): string => nameIn(SERIES_NAMES, name);

export function knownTo({ shape, confirmedThrough }: SeriesView, { key, through, latestFrom }: Coverage): string {
  if (through) return shape === 'monthly' ? monthTitle(monthOf(through)) : day(through);
  if (confirmedThrough && !key) return day(confirmedThrough);
  return t(`In force since ${day(latestFrom)}`, `Чинне з ${day(latestFrom)}`);
}

export function gapInWords({ shape }: SeriesView, { from, to }: Coverage['gaps'][number]): string {
  return shape === 'monthly' ? [...new Set([from, to].map((end) => month(monthOf(end))))].join(' – ') : span(from, to);
}

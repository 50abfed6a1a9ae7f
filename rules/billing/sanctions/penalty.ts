import { addDays, type Day, daysInYear, within } from '../../base/days/day.ts';
import { monthsAfter } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { Ratio } from '../../base/money/ratio.ts';
import type { PenaltyCap } from '../../catalog/law/law.ts';
import type { Penalty } from '../../catalog/offer/offer.ts';
import type { Reference } from '../../catalog/reference/reference.ts';
import { noValue } from '../../formula/series/names.ts';
import { NBU_RATE } from '../../formula/series/series.ts';
import { allKnown, isMissing, Missing } from '../../formula/value.ts';
import {
  type Accrual,
  amountOf,
  type Delay,
  edgesOf,
  isPaused,
  perDay,
  type Rate,
  spansOf,
  unpaidAtEndOf,
} from './delay.ts';

/** The lowest of the offer's rate and the law's caps on that day. */
function rateOn(day: Day, terms: Penalty, caps: readonly PenaltyCap[], { nbuRate }: Reference): Rate | Missing {
  const nbu = nbuRate.inForceOn(day);
  const ratesOf = (rule: { id?: string; nbuRateTimes?: string; percentPerDay?: string }): (Rate | Missing)[] => {
    const { id: limitedBy, nbuRateTimes, percentPerDay } = rule;
    const daily = percentPerDay ? [{ percent: Ratio.of(percentPerDay), perDays: 1, limitedBy }] : [];
    if (!nbuRateTimes) return daily;
    if (!nbu) return [Missing.figure(`series:${NBU_RATE}`, noValue(NBU_RATE, say(day, day)))];
    return [...daily, { percent: Ratio.of(nbu).times(Ratio.of(nbuRateTimes)), perDays: daysInYear(day), limitedBy }];
  };
  const rates = allKnown([terms, ...caps].flatMap(ratesOf));
  return isMissing(rates) ? rates : rates.reduce((a, b) => (perDay(b).compare(perDay(a)) < 0 ? b : a));
}

export function penaltyOf(
  delay: Delay,
  terms: Penalty,
  reference: Reference,
): { total: Ratio; accruals: Accrual[] } | Missing {
  const { law, calendar, nbuRate } = reference;
  const caps = law.penaltyCaps.filter(({ consumerKind }) => !consumerKind || consumerKind === delay.consumerKind);
  const firstWorkingDay = calendar.shift(delay.dueOn, 1);
  const stops = !terms.wholeDelay && addDays(delay.dueOn, 1) < law.penaltyStop.firstDayBefore;
  const lastDay = stops ? monthsAfter(delay.dueOn, law.penaltyStop.months) : undefined;

  const accruals: Accrual[] = [];
  for (const span of spansOf(delay, [firstWorkingDay, ...edgesOf([...caps, ...nbuRate.spans, { to: lastDay }])])) {
    const day = span.from;
    const capsToday = caps.filter((cap) => within(day, cap));
    const balance = unpaidAtEndOf(delay, terms.countPaymentDay ? addDays(day, -1) : day);
    const tooEarly = day < firstWorkingDay && capsToday.some((cap) => cap.startsOnWorkingDay);
    if (balance.isZero() || tooEarly || !within(day, { to: lastDay }) || isPaused(delay, 'penalty', day)) continue;
    const rate = rateOn(day, terms, capsToday, reference);
    if (isMissing(rate)) return rate;
    accruals.push({ ...span, ...rate, balance });
  }

  const sumOf = (some: Accrual[]): Ratio => Ratio.sum(some.map(amountOf));
  let total = sumOf(accruals);
  for (const { percentOfInstalment, ...cap } of caps) {
    if (!percentOfInstalment) continue;
    const outside = sumOf(accruals.filter(({ from }) => !within(from, cap)));
    total = total.min(outside.plus(Ratio.of(delay.amount).times(Ratio.percent(percentOfInstalment))));
  }
  return { total, accruals };
}

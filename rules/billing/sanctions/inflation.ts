import { addDays, type Day, daysBetween, earlier, later, type Span } from '../../base/days/day.ts';
import { firstDay, lastDay, type Month, monthOf, monthsFrom } from '../../base/days/month.ts';
import { uah } from '../../base/money/amounts.ts';
import { Ratio } from '../../base/money/ratio.ts';
import type { IndexedMonth } from '../../contract/account/sanctions-table.ts';
import { type Delay, isPaused, paidWithin, spansOf, unpaidAtEndOf } from './delay.ts';

export interface Indexing {
  indexOf(month: Month): string | undefined;
  /** A month is indexed if it has this many late days. */
  lateDaysToIndex: number;
  /** Rounds each run of indices between payments to 0.1%. */
  roundIndex: boolean;
}

function lateDaysIn(month: Month, lateSpans: readonly Span[], nth: number): { count: number; nthDay?: Day } {
  let count = 0;
  let nthDay: Day | undefined;
  for (const span of lateSpans) {
    const from = later(span.from, firstDay(month));
    const length = Math.max(0, daysBetween(from, earlier(span.to, lastDay(month))) + 1);
    if (count < nth && count + length >= nth) nthDay = addDays(from, nth - count - 1);
    count += length;
  }
  return { count, nthDay };
}

/** The indexed balance less what is unpaid, never below zero. A payment comes off the indexed balance. */
export function inflationOf(delay: Delay, indexing: Indexing): { loss: Ratio; months: IndexedMonth[] } {
  const owing = spansOf(delay, []).filter(({ from }) => !unpaidAtEndOf(delay, from).isZero());
  const late = owing.filter(({ from }) => !isPaused(delay, 'inflation', from));
  const [first, last] = [late[0]?.from, owing.at(-1)?.to];
  if (!first || !last) return { loss: Ratio.ZERO, months: [] };

  const paidThrough = (day: Day): Ratio =>
    paidWithin(delay, { to: earlier(day, delay.through) }).min(Ratio.of(delay.amount));
  let paid = paidThrough(addDays(first, -1));
  let balance = Ratio.of(delay.amount).minus(paid);
  let run = Ratio.ONE;
  const indexed = (): Ratio => balance.times(indexing.roundIndex ? Ratio.of(run.toFixed(3)) : run);
  function subtractThrough(day: Day): Ratio {
    const payment = paidThrough(day).minus(paid);
    if (!payment.isZero()) [balance, run, paid] = [indexed().minus(payment), Ratio.ONE, paid.plus(payment)];
    return payment;
  }

  const paidOffOrThrough = earlier(addDays(last, 1), delay.through);
  const months = monthsFrom(monthOf(first), monthOf(paidOffOrThrough)).map((month): IndexedMonth => {
    const { count, nthDay } = lateDaysIn(month, late, indexing.lateDaysToIndex);
    const paidBefore = uah(subtractThrough(nthDay ?? lastDay(month)));
    const index = (nthDay && indexing.indexOf(month)) ?? null;
    if (index) run = run.times(Ratio.percent(index));
    const paidAfter = uah(subtractThrough(lastDay(month)));
    return { month, lateDays: count, indexed: !!nthDay, index, paidBefore, paidAfter, balance: uah(indexed()) };
  });
  return { loss: indexed().minus(unpaidAtEndOf(delay, delay.through)).max(Ratio.ZERO), months };
}

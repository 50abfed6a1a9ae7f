import { daysInYear } from '../../base/days/day.ts';
import { Ratio } from '../../base/money/ratio.ts';
import { type Accrual, type Delay, isPaused, spansOf, unpaidAtEndOf } from './delay.ts';

/** The day of payment never counts. */
export function interestAccruals(delay: Delay, percentPerYear: string): Accrual[] {
  return spansOf(delay, [])
    .filter(({ from }) => !isPaused(delay, 'interest', from))
    .map((span) => ({
      ...span,
      balance: unpaidAtEndOf(delay, span.from),
      percent: Ratio.of(percentPerYear),
      perDays: daysInYear(span.from),
    }))
    .filter(({ balance }) => !balance.isZero());
}

import { addDays, type Day, daysBetween, type Span, within } from '../../base/days/day.ts';
import { type Uah, uah } from '../../base/money/amounts.ts';
import { Ratio } from '../../base/money/ratio.ts';
import type { Pause, SanctionKind } from '../../catalog/law/law.ts';
import type { ConsumerKind } from '../../catalog/parties/consumer.ts';
import type { Stretch } from '../../contract/account/sanctions-table.ts';

/** An instalment, what lowered it and when, and the day through which its sanctions are wanted. */
export interface Delay {
  amount: Uah;
  dueOn: Day;
  through: Day;
  payments: readonly { on: Day; amount: Uah }[];
  consumerKind: ConsumerKind;
  /** The law's suspensions and the supplier's waivers that apply to it. */
  pauses: readonly Pause[];
}

export function paidWithin({ payments }: Delay, span: { from?: Day; to?: Day }): Ratio {
  return Ratio.sum(payments.filter(({ on }) => within(on, span)).map(({ amount }) => Ratio.of(amount)));
}

export const unpaidAtEndOf = (delay: Delay, day: Day): Ratio =>
  Ratio.of(delay.amount)
    .minus(paidWithin(delay, { to: day }))
    .max(Ratio.ZERO);

export const isPaused = ({ pauses }: Delay, kind: SanctionKind, day: Day): boolean =>
  pauses.some((pause) => pause.kinds.includes(kind) && within(day, pause));

/** The days on which something dated starts or stops applying. */
export const edgesOf = (dated: readonly { from?: Day | null; to?: Day | null }[]): Day[] =>
  dated.flatMap(({ from, to }) => [from ?? [], to ? addDays(to, 1) : []].flat());

/** Cuts the delay at every day on which its balance, a pause or one of `edges` changes, and at each new year. */
export function spansOf(delay: Delay, edges: readonly Day[]): Span[] {
  const first = addDays(delay.dueOn, 1);
  const cuts = [first, ...edges, ...edgesOf(delay.pauses), ...delay.payments.flatMap(({ on }) => [on, addDays(on, 1)])];
  for (let year = Number(first.slice(0, 4)) + 1; year <= Number(delay.through.slice(0, 4)); year += 1) {
    cuts.push(`${year}-01-01` as Day);
  }
  const starts = [...new Set(cuts)].filter((day) => first <= day && day <= delay.through).sort();
  return starts.map((from, index) => {
    const next = starts[index + 1];
    return { from, to: next ? addDays(next, -1) : delay.through };
  });
}

export interface Rate {
  percent: Ratio;
  perDays: number;
  limitedBy?: string;
}

export interface Accrual extends Span, Rate {
  balance: Ratio;
}

export const perDay = ({ percent, perDays }: Rate): Ratio => percent.over(Ratio.of(perDays * 100));
const lengthOf = ({ from, to }: Span): number => daysBetween(from, to) + 1;
export const amountOf = (accrual: Accrual): Ratio =>
  accrual.balance.times(perDay(accrual)).times(Ratio.of(lengthOf(accrual)));

/** Joins neighbours that differ in nothing, so that the table has a row only where something changes. */
export function stretchesOf(accruals: readonly Accrual[]): Stretch[] {
  const joined: Accrual[] = [];
  for (const accrual of accruals) {
    const last = joined.at(-1);
    const sameRate = last?.percent.compare(accrual.percent) === 0 && last.perDays === accrual.perDays;
    if (sameRate && last.balance.compare(accrual.balance) === 0 && addDays(last.to, 1) === accrual.from)
      last.to = accrual.to;
    else joined.push({ ...accrual });
  }
  return joined.map((accrual) => ({
    ...accrual,
    days: lengthOf(accrual),
    balance: uah(accrual.balance),
    percent: accrual.percent.toString(),
    amount: uah(amountOf(accrual)),
  }));
}

import type { ConsumerKind } from '../contracts/consumer.ts';
import type { Month } from '../days/month.ts';
import { isMissing, type Missing } from '../formula/value.ts';
import type { Law } from '../law/law.ts';
import { uah } from '../money/amounts.ts';
import { Ratio } from '../money/ratio.ts';
import type { Penalty } from '../offer/offer.ts';
import type { Reference } from '../reference/reference.ts';
import { NBU_RATE } from '../series/series.ts';
import { amountOf, type Delay, type Pause, stretchesOf } from './delay.ts';
import { inflationOf } from './inflation.ts';
import { interestAccruals } from './interest.ts';
import { penaltyOf } from './penalty.ts';
import type { SanctionsTable } from './table.ts';

/** The kinds to work out. One that is left out comes to 0.00. */
export interface SanctionTerms {
  penalty?: Penalty;
  interestPercent?: string;
  inflation?: { roundIndex: boolean; indexOf(month: Month): string | undefined };
}

export function suspensionsFor({ suspensions }: Law, kind: ConsumerKind, contract?: string): Pause[] {
  return suspensions.filter(
    ({ state, consumerKind = kind, contractId = contract }) =>
      state === 'on' && consumerKind === kind && contractId === contract,
  );
}

/** Each kind is summed exactly and rounded once. */
export function sanctionsOn(delay: Delay, terms: SanctionTerms, reference: Reference): SanctionsTable | Missing {
  const penalty = terms.penalty ? penaltyOf(delay, terms.penalty, reference) : { total: Ratio.ZERO, accruals: [] };
  if (isMissing(penalty)) return penalty;
  const interest = terms.interestPercent ? interestAccruals(delay, terms.interestPercent) : [];
  const { lateDaysToIndex } = reference.law.inflation;
  const inflation = terms.inflation && inflationOf(delay, { ...terms.inflation, lateDaysToIndex });
  const months = inflation?.months ?? [];
  const confirmedThrough = reference.series.get(NBU_RATE)?.confirmedThrough;
  return {
    amount: delay.amount,
    dueOn: delay.dueOn,
    through: delay.through,
    penalty: uah(penalty.total),
    interest: uah(Ratio.sum(interest.map(amountOf))),
    inflation: uah(inflation?.loss ?? Ratio.ZERO),
    penaltyStretches: stretchesOf(penalty.accruals),
    interestStretches: stretchesOf(interest),
    inflationMonths: months,
    provisional: penalty.accruals.some(({ to, perDays }) => perDays > 1 && confirmedThrough && to > confirmedThrough),
    awaitedIndices: months.filter(({ indexed, index }) => indexed && !index).map(({ month }) => month),
  };
}

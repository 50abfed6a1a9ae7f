import { z } from 'zod';
import { Day, daysOf } from '../../base/days/day.ts';
import { addMonths, type Month, monthsFrom } from '../../base/days/month.ts';
import { Kwh, kwh } from '../../base/money/amounts.ts';
import { Words } from '../../base/text.ts';
import { brokenLimit } from '../../billing/periods/declared-volume.ts';
import { lastDayToChange, lastDayToPlan } from '../../billing/periods/guards.ts';
import { beganBeforeTakeover, eicsOf, type LoadedPeriod, periodOf } from '../../billing/periods/period.ts';
import { plannedDays } from '../../billing/periods/plan.ts';
import { calculationsOf } from '../../catalog/offer/calculations.ts';
import type { Offer } from '../../catalog/offer/offer.ts';
import type { ContractState } from '../../contract/state.ts';
import { namesIn, parseFormula } from '../../formula/parse.ts';
import { placedFormulas } from '../../formula/pricing/step.ts';
import type { RecordAction } from '../actions/decide-action.ts';
import { isTimely } from '../actions/open-actions.ts';
import { MONTHS_AHEAD } from '../deadlines.ts';

/** What a consumer can do about a month today. Null is for what they cannot. */
export const Choices = z.object({
  declare: z
    .object({
      /** Null once only a volume that is still missing can be given. */
      until: Day.nullable(),
      endsWithAdvance: z.boolean(),
    })
    .nullable(),
  plan: z.object({ from: Day, to: Day, eics: z.array(z.string()), unplannedDays: z.number() }).nullable(),
  limit: z.object({ maxKwh: Kwh, text: Words }).nullable(),
  sign: z.boolean(),
  object: z.boolean(),
});
export type Choices = z.infer<typeof Choices>;

/** The months of supply so far, and those ahead whose deadlines are shown. */
export function cabinetMonths(state: ContractState): Month[] {
  const ahead = monthsFrom(state.month, addMonths(state.month, MONTHS_AHEAD));
  const months = [...new Set([...state.contract.openedMonths, ...ahead])].sort();
  return months.filter((month) => periodOf(state, month).supplied);
}

export function worksByPlan(offer: Offer): boolean {
  const formulas = calculationsOf(offer).flatMap(({ steps }) => steps.flatMap((step) => placedFormulas(step, '')));
  const isPriced = formulas.some(([, formula]) => namesIn(parseFormula(formula)).includes('plan'));
  return isPriced || !!(offer.volume.planDue ?? offer.volume.planUntil);
}

function planChoice(period: LoadedPeriod): Choices['plan'] {
  if (period.final || !worksByPlan(period.offer)) return null;
  const { today } = period.state;
  const from = daysOf(period).find((day) => today <= (lastDayToPlan(period, day) ?? day));
  if (!from) return null;
  const unplannedDays = plannedDays(period).filter(({ day, hours }) => day >= from && !hours).length;
  return { from, to: period.to, eics: eicsOf(period), unplannedDays };
}

/** The tightest limit is the one that a volume above them all is said to break. */
const ABOVE_ANY_LIMIT = kwh('999999999999');

export async function choicesIn(period: LoadedPeriod): Promise<Choices> {
  const { state, month, offer, final } = period;
  const may = (action: RecordAction) => isTimely(state, action, async () => period);
  const until = lastDayToChange(period);
  const declare = { until: until < state.today ? null : until, endsWithAdvance: !offer.volume.changeAfterAdvance };
  return {
    declare: !beganBeforeTakeover(period) && (await may({ type: 'declared', month, kwh: kwh('0') })) ? declare : null,
    plan: planChoice(period),
    limit: (!final && (await brokenLimit(period, ABOVE_ANY_LIMIT))) || null,
    sign: await may({ type: 'act-signed', month }),
    object: await may({ type: 'act-objected', month, reason: '' }),
  };
}

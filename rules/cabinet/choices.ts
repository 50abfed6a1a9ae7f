import { z } from 'zod';
import { MONTHS_AHEAD } from '../contracts/deadlines.ts';
import type { RecordAction } from '../contracts/decide-action.ts';
import type { Dossier } from '../contracts/dossier.ts';
import { isTimely } from '../contracts/open-actions.ts';
import { Day, daysOf } from '../days/day.ts';
import { addMonths, type Month, monthsFrom } from '../days/month.ts';
import { namesIn, parseFormula } from '../formula/parse.ts';
import { Kwh, kwh } from '../money/amounts.ts';
import { calculationsOf } from '../offer/calculations.ts';
import type { Offer } from '../offer/offer.ts';
import { brokenLimit } from '../periods/declared-volume.ts';
import { beganBeforeTakeover, eicsOf, type LoadedPeriod, periodOf } from '../periods/period.ts';
import { plannedDays } from '../periods/plan.ts';
import { lastDayToChange, lastDayToPlan } from '../periods/standing.ts';
import { placedFormulas } from '../pricing/step.ts';
import { Words } from '../words.ts';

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
export function cabinetMonths(dossier: Dossier): Month[] {
  const ahead = monthsFrom(dossier.month, addMonths(dossier.month, MONTHS_AHEAD));
  const months = [...new Set([...dossier.contract.openedMonths, ...ahead])].sort();
  return months.filter((month) => periodOf(dossier, month).supplied);
}

export function worksByPlan(offer: Offer): boolean {
  const formulas = calculationsOf(offer).flatMap(({ steps }) => steps.flatMap((step) => placedFormulas(step, '')));
  const isPriced = formulas.some(([, formula]) => namesIn(parseFormula(formula)).includes('plan'));
  return isPriced || !!(offer.volume.planDue ?? offer.volume.planUntil);
}

function planChoice(period: LoadedPeriod): Choices['plan'] {
  if (period.final || !worksByPlan(period.offer)) return null;
  const { today } = period.dossier;
  const from = daysOf(period).find((day) => today <= (lastDayToPlan(period, day) ?? day));
  if (!from) return null;
  const unplannedDays = plannedDays(period).filter(({ day, hours }) => day >= from && !hours).length;
  return { from, to: period.to, eics: eicsOf(period), unplannedDays };
}

/** The tightest limit is the one that a volume above them all is said to break. */
const ABOVE_ANY_LIMIT = kwh('999999999999');

export async function choicesIn(period: LoadedPeriod): Promise<Choices> {
  const { dossier, month, offer, final } = period;
  const may = (action: RecordAction) => isTimely(dossier, action, async () => period);
  const until = lastDayToChange(period);
  const declare = { until: until < dossier.today ? null : until, endsWithAdvance: !offer.volume.changeAfterAdvance };
  return {
    declare: !beganBeforeTakeover(period) && (await may({ type: 'declared', month, kwh: kwh('0') })) ? declare : null,
    plan: planChoice(period),
    limit: (!final && (await brokenLimit(period, ABOVE_ANY_LIMIT))) || null,
    sign: await may({ type: 'act-signed', month }),
    object: await may({ type: 'act-objected', month, reason: '' }),
  };
}

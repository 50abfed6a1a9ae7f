import { isPrepayment } from '../account/invoice.ts';
import { awaiting, type Decision, finish, goOn, type Rest, type Task, wait } from '../contracts/decision.ts';
import { isOver } from '../contracts/life.ts';
import { addDays, type Day, nextAfter } from '../days/day.ts';
import { firstDay } from '../days/month.ts';
import { isMissing, Missing } from '../formula/value.ts';
import { say } from '../language.ts';
import type { Topic } from '../reference/reference.ts';
import { volumeAdjustments } from './adjustments.ts';
import { advanceFor } from './advance.ts';
import { declarationsOf } from './declared-volume.ts';
import { awaitsCorrection, isPast, type LoadedPeriod, type Period } from './period.ts';
import { isSpread, plannedKwh } from './plan.ts';
import { nextPriceDay, priceRise } from './price-rise.ts';
import { readingsOf } from './readings.ts';
import { correctionOf, settlementOf } from './settlement.ts';

const dayIn = ({ dossier, month }: Period, expression: string | undefined): Day | undefined =>
  expression === undefined ? undefined : dossier.date(expression, { M: month });

const planLateFrom = (period: Period): Day | undefined => {
  const due = dayIn(period, period.offer.volume.planDue);
  return due && addDays(due, 1);
};

/** The first day on which a period has anything to do. */
export function opensOn(period: Period): Day {
  const days = [firstDay(period.month), dayIn(period, period.offer.advance?.issueOn), planLateFrom(period)];
  return days.filter((day) => day !== undefined).sort()[0] as Day;
}

function planTasks(period: LoadedPeriod): Task[] {
  const { month, dossier } = period;
  const lateFrom = planLateFrom(period);
  if (!lateFrom || dossier.today < lateFrom || isPast(period) || plannedKwh(period) || isSpread(period)) return [];
  const dueOn = addDays(lateFrom, -1);
  const text = say(
    `The hourly plan for ${month} was due by ${dueOn}: ask the consumer for it.`,
    `Прогнозний графік на ${month} мали подати до ${dueOn}: зверніться по нього до споживача.`,
  );
  return [{ kind: 'plan-late', subject: 'plan', month, dueOn, text }];
}

/** Waits for a missing figure, for the first of the days given, or for the period to be over. */
function resting(period: LoadedPeriod, missing: Missing, days: (Day | undefined)[] = [], topics: Topic[] = []): Rest {
  const { dossier, month, offer } = period;
  const dueOn = dayIn(period, isPast(period) ? offer.finalInvoice.issueBy : offer.advance?.issueOn);
  const { tasks, watches } = awaiting(missing, { month, dueOn });
  const fallbacks = Object.values(offer.series).map(({ fallback }) => fallback && addDays(fallback.ifUnknownOn, 1));
  // A formula that failed on its figures is tried again when any of its series changes.
  const faulty = missing.gaps.some(({ figure }) => /^(formula|rule):/.test(figure));
  return {
    until: nextAfter(dossier.today, [...days, ...fallbacks, planLateFrom(period), addDays(period.to, 1)]),
    tasks: [...tasks, ...planTasks(period)],
    watches: [...watches, ...topics, ...(faulty ? seriesTopics(period) : []), `offer:${offer.id}`],
  };
}

const seriesTopics = ({ offer }: Period): Topic[] =>
  Object.values(offer.series).map(({ name }) => `series:${name}` as const);
const NOTHING = new Missing([]);

/** A month after the end of supply stands by while the notice can still be withdrawn, and then has nothing to do. */
const outsideSupply = ({ dossier }: Period): Decision => (isOver(dossier.life) ? goOn(null) : wait({}));

export async function issueAdvance(period: LoadedPeriod): Promise<Decision> {
  if (period.advance || period.final) return goOn(null);
  if (!period.supplied) return outsideSupply(period);

  // An advance that is still unissued when the period can be settled is not issued.
  const settlement = isPast(period) ? await settlementOf(period) : NOTHING;
  const issueOn = dayIn(period, period.offer.advance?.issueOn);
  if (!isMissing(settlement) || (!issueOn && period.dossier.today >= period.from)) return goOn(null);
  // Until it starts, a month without an advance may yet pass to an offer that has one.
  if (!issueOn || period.dossier.today < issueOn) return wait(resting(period, settlement, [issueOn ?? period.from]));

  const advance = await advanceFor(period);
  if (isMissing(advance)) return wait(resting(period, Missing.among([advance, settlement])));
  return goOn(null, { invoices: [advance] });
}

/** Once a period is over, only a change that was asked for in time, and that no worker got to, is still billed ahead. */
function hasUnbilledChange(period: Period): boolean {
  const billedAt = period.invoices.findLast(isPrepayment)?.seq ?? 0;
  return declarationsOf(period).some(({ seq }) => seq > billedAt);
}

export async function followChanges(period: LoadedPeriod): Promise<Decision> {
  const { advance, offer } = period;
  if (period.final) return goOn(null);
  if (!period.supplied) return outsideSupply(period);

  const changes =
    advance && (!isPast(period) || hasUnbilledChange(period)) ? await volumeAdjustments(period, advance) : [];
  const adjusted = isMissing(changes) ? [] : changes;
  const invoices = advance ? [...adjusted, ...(await priceRise(period, advance, adjusted))] : [];
  if (isPast(period)) return goOn(null, { invoices });

  const missing = isMissing(changes) ? changes : NOTHING;
  const rest = offer.priceRise
    ? resting(period, missing, [nextPriceDay(period)], seriesTopics(period))
    : resting(period, missing);
  return wait(rest, { invoices });
}

export function awaitReadings(period: LoadedPeriod): Decision {
  if (period.final || !period.supplied) return goOn(null);
  const readings = readingsOf(period);
  return isMissing(readings) ? wait(resting(period, readings)) : goOn(null);
}

export async function settle(period: LoadedPeriod): Promise<Decision> {
  if (period.final) return goOn(null);
  if (!period.supplied) return finish(null);
  const settlement = isPast(period) ? await settlementOf(period) : NOTHING;
  return isMissing(settlement) ? wait(resting(period, settlement)) : finish(null, settlement);
}

export async function correct(period: LoadedPeriod): Promise<Decision> {
  if (!period.final) return finish(null);
  const correction = await correctionOf(period);
  const [{ month }, wasAwaited] = [period, awaitsCorrection(period)];
  if (isMissing(correction)) {
    return wait(resting(period, correction), { events: wasAwaited ? [] : [{ type: 'correction-awaited', month }] });
  }
  return finish(null, { ...correction, events: wasAwaited ? [{ type: 'correction-made', month }] : [] });
}

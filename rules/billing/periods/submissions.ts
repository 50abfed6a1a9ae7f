import { z } from 'zod';
import type { Day } from '../../base/days/day.ts';
import { hourlyDays } from '../../base/days/hourly-days.ts';
import { daysInWords } from '../../base/days/in-words.ts';
import { monthOf } from '../../base/days/month.ts';
import { fault, say } from '../../base/language.ts';
import { decimal, type Kwh, Quantity, Volume } from '../../base/money/amounts.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { type FieldValues, fieldsPhrase, refuseMisfits } from '../../catalog/offer/field.ts';
import { Eic } from '../../contract/application.ts';
import type { Changes } from '../../contract/decision.ts';
import type { NewVolumeRecord } from '../../contract/volume-record.ts';
import { isMissing } from '../../formula/value.ts';
import { brokenLimit, declaredVolume } from './declared-volume.ts';
import {
  refuseBeforeSupply,
  refuseLateChange,
  refuseLatePlan,
  refuseSettled,
  siteNamed,
  wasPlannedBeforeTakeover,
} from './guards.ts';
import { daysOfSite, type LoadedPeriod, type Period } from './period.ts';
import { plannedKwh } from './plan.ts';

const Days = hourlyDays(Quantity, 400);

export const PlanRequest = z.strictObject({ eic: Eic.optional(), days: Days });
export const ReadingRequest = z
  .strictObject({
    eic: Eic.optional(),
    kwh: Volume.optional(),
    days: Days.optional(),
    estimated: z.boolean().default(false),
  })
  .refine(({ kwh, days }) => !kwh !== !days, {
    path: ['kwh'],
    error: fault(
      'give either one total in kWh or the days hour by hour, and not both',
      'вкажіть або загальний обсяг у кВт·год, або погодинні дані за днями, але не те й інше разом',
    ),
  });

export function refuseUnsupplied(period: Period): void {
  refuseBeforeSupply(period);
  const { supplyTo, suspended } = period.state.lifecycle;
  if (suspended) {
    throw conflict(
      'Supply is suspended: record that supply is restored first.',
      'Постачання призупинено: спершу зареєструйте його відновлення.',
    );
  }
  if (!period.supplied) {
    throw conflict(
      `supply ends on ${supplyTo}: name a month up to then.`,
      `постачання закінчується ${supplyTo}: вкажіть місяць, не пізніший за цю дату.`,
      'month',
    );
  }
}

export async function refuseAboveLimit(period: Period, volume: Kwh, field: string): Promise<void> {
  const limit = await brokenLimit(period, volume);
  if (limit) {
    throw invalid(
      field,
      `${volume} kWh is too much: declare ${limit.maxKwh} kWh or less. ${limit.text.en}`,
      `${volume} кВт·год — забагато: заявіть не більше ніж ${limit.maxKwh} кВт·год. ${limit.text.uk}`,
    );
  }
}

export async function declareVolume(period: LoadedPeriod, figure: Kwh): Promise<Changes> {
  refuseBeforeSupply(period);
  refuseSettled(period);
  await refuseLateChange(period);
  await refuseAboveLimit(period, figure, 'kwh');
  return { events: [{ type: 'volume-declared', month: period.month, figure, kwh: plannedKwh(period) ?? figure }] };
}

function planRecord(period: Period, request: z.infer<typeof PlanRequest>): NewVolumeRecord {
  const { month } = period;
  const eic = request.eic ? siteNamed(period, request.eic) : null;
  // Days after the end of supply are kept, since a notice can be withdrawn and an addendum signed.
  const days = request.days.filter(({ date }) => date >= period.from && monthOf(date) === month);
  refuseLatePlan(
    period,
    days.map(({ date }) => date).filter((day) => !wasPlannedBeforeTakeover(period, day)),
  );
  return { month, kind: 'plan', eic, kwh: null, covers: null, days, estimated: false };
}

/** Plans of several sites that come together are validated by their sum, as one change of the volume. */
export async function submitPlan(period: LoadedPeriod, ...requests: z.infer<typeof PlanRequest>[]): Promise<Changes> {
  const { month, offer } = period;
  refuseBeforeSupply(period);
  refuseSettled(period);
  const volumes = requests.map((request) => planRecord(period, request)).filter(({ days }) => days.length > 0);
  if (volumes.length === 0) return {};

  const planned = plannedKwh({ ...period, volumes: [...period.volumes, ...volumes] });
  const before = await declaredVolume(period);
  if (!planned || (!isMissing(before) && decimal(before.kwh).eq(planned))) return { volumes };

  // A plan that covers the period is its declared volume. Where the plan has no deadline, the volume's applies.
  if (!offer.volume.planUntil) await refuseLateChange(period);
  await refuseAboveLimit(period, planned, 'days');
  return { volumes, events: [{ type: 'volume-declared', month, kwh: planned }] };
}

export function submitReadings(period: Period, request: z.infer<typeof ReadingRequest>): Changes {
  const { state, month } = period;
  refuseUnsupplied(period);
  const eic = siteNamed(period, request.eic);
  const supplied = daysOfSite(period, eic);
  const record = { month, kind: 'reading', eic } as const;
  const refuseFuture = (day: Day | undefined, field: string): void => {
    if (day) {
      throw conflict(
        `${day} is yet to come: send readings for days up to today.`,
        `день ${day} ще не настав: внесіть дані обліку лише по сьогодні.`,
        field,
      );
    }
  };
  const isFuture = (day: Day): boolean => day > state.today;

  if (request.kwh) {
    refuseFuture(supplied.slice(0, 1).find(isFuture), 'kwh');
    // One figure for days that are still to come can only be an estimate.
    const estimated = request.estimated || supplied.some(isFuture);
    return { volumes: [{ ...record, kwh: request.kwh, covers: daysInWords(supplied), days: [], estimated }] };
  }
  const days = request.days?.filter(({ date }) => supplied.includes(date)) ?? [];
  refuseFuture(days.map(({ date }) => date).find(isFuture), 'days');
  return days.length > 0
    ? { volumes: [{ ...record, kwh: null, covers: null, days, estimated: request.estimated }] }
    : {};
}

export function submitInputs(period: Period, inputs: FieldValues): Changes {
  refuseUnsupplied(period);
  refuseMisfits(inputs, period.offer.inputs);
  if (Object.keys(inputs).length === 0) {
    const asked = fieldsPhrase(period.offer.inputs) ?? say('nothing', 'жодних');
    throw invalid(
      'body',
      `is empty. The offer asks for: ${asked.en}.`,
      `нічого не вказано. Показники, яких потребує пропозиція: ${asked.uk}.`,
    );
  }
  return { events: [{ type: 'inputs-given', month: period.month, inputs }] };
}

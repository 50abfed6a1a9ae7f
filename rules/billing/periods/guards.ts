import { type Day, earlier } from '../../base/days/day.ts';
import { monthOf } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { refuseRejected } from '../../contract/guards.ts';
import { isBeforeTakeover } from '../../contract/lifecycle.ts';
import { isMissing } from '../../formula/value.ts';
import { declaredVolume } from './declared-volume.ts';
import { eicsOf, type LoadedPeriod, type Period } from './period.ts';

export function refuseBeforeSupply({ state, month }: Period, field = 'month'): void {
  refuseRejected(state);
  const { supplyFrom, takeover } = state.lifecycle;
  if (takeover && month < takeover.firstMonth) {
    throw invalid(
      field,
      `Strum bills this contract from ${takeover.firstMonth}: name that month or a later one.`,
      `перший період цього договору в Strum — ${takeover.firstMonth}: вкажіть цей місяць або пізніший.`,
    );
  }
  if (month < monthOf(supplyFrom)) {
    throw invalid(
      field,
      `supply starts on ${supplyFrom}: name a month from then on.`,
      `постачання починається ${supplyFrom}: вкажіть місяць, не раніший за цю дату.`,
    );
  }
}

export function refuseSettled({ final, month }: Period): void {
  if (final) {
    throw conflict(
      `${month} is settled: only its readings and inputs can be corrected.`,
      `Остаточний розрахунок за ${month} проведено: виправити можна лише дані обліку та показники періоду.`,
    );
  }
}

export function siteNamed(period: Period, given: string | undefined): string {
  const eics = eicsOf(period);
  const eic = given ?? (eics.length === 1 ? eics[0] : undefined);
  if (eic && eics.includes(eic)) return eic;
  throw invalid(
    'eic',
    `must name one of the sites supplied in ${period.month}: ${eics.join(', ')}.`,
    `має бути однією з точок обліку, що входять до договору в період ${period.month}: ${eics.join(', ')}.`,
  );
}

export function lastDayToChange({ state, month, offer, to }: Period): Day {
  const { changeUntil } = offer.volume;
  return changeUntil ? earlier(state.date(changeUntil, { M: month }), to) : to;
}

/** Until when one day's plan can be set, if the offer says. */
export function lastDayToPlan({ state, month, offer }: Period, day: Day): Day | undefined {
  const { planUntil } = offer.volume;
  return planUntil ? state.date(planUntil, { M: month, 'that day': day }) : undefined;
}

export function refuseLatePlan(period: Period, days: readonly Day[]): void {
  for (const date of days) {
    const lastDay = lastDayToPlan(period, date);
    if (lastDay && period.state.today > lastDay) {
      throw conflict(
        `the plan for ${date} could be set until ${lastDay}: send later days only.`,
        `прогнозний графік на ${date} можна було подати до ${lastDay} включно: подайте його лише на пізніші дні.`,
        'days',
      );
    }
  }
}

/** The plan for such a day went to the old system, so an operator may copy it in however late. */
export function wasPlannedBeforeTakeover(period: Period, day: Day): boolean {
  const lastDay = lastDayToPlan(period, day);
  return !!lastDay && isBeforeTakeover(period.state.lifecycle, lastDay);
}

/** The deadline is for changes. A volume that is still missing can be given at any time, or nothing could be billed. */
export async function refuseLateChange(period: LoadedPeriod): Promise<void> {
  const { state, month, offer, advance } = period;
  if (isMissing(await declaredVolume(period))) return;
  const lastDay = lastDayToChange(period);
  const remedy = say(
    'The difference will be billed at settlement.',
    'Різницю буде враховано в остаточному розрахунку.',
  );
  if (state.today > lastDay) {
    throw conflict(
      `The volume for ${month} could be changed until ${lastDay}. ${remedy.en}`,
      `Обсяг на ${month} можна було змінити до ${lastDay} включно. ${remedy.uk}`,
    );
  }
  if (advance && !offer.volume.changeAfterAdvance) {
    throw conflict(
      `This offer allows no change of the volume once the advance is issued. ${remedy.en}`,
      `Ця пропозиція не дозволяє змінювати обсяг після виставлення рахунку на попередню оплату. ${remedy.uk}`,
    );
  }
}

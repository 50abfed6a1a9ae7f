import { eventsOf } from '../contracts/event.ts';
import { extended, known } from '../contracts/figures.ts';
import { addMonths } from '../days/month.ts';
import { isMissing, Missing } from '../formula/value.ts';
import { type Kwh, kwh } from '../money/amounts.ts';
import { Ratio } from '../money/ratio.ts';
import { Worksheet } from '../pricing/worksheet.ts';
import { monthFigures } from './month-figures.ts';
import { type LoadedPeriod, type Period, settledTotals } from './period.ts';
import { plannedKwh } from './plan.ts';

export interface Declared {
  kwh: Kwh;
  source: 'plan' | 'declared' | 'last-year';
}

export const declarationsOf = ({ dossier, month }: Period) =>
  eventsOf(dossier.contract, 'volume-declared').filter((event) => event.month === month);

function firstDeclared(period: Period): Kwh | undefined {
  const { advance, dossier, month } = period;
  const [first] = declarationsOf(period);
  const earliest = advance && (!first || advance.seq < first.seq) ? advance : first;
  return dossier.contract.application.declared[month] ?? earliest?.kwh ?? undefined;
}

/** The tightest of the offer's limits that a volume is above. */
export async function brokenLimit(period: Period, volume: Kwh): Promise<{ maxKwh: Kwh; text: string } | undefined> {
  const first = Ratio.of(firstDeclared(period) ?? volume);
  const sheet = new Worksheet(extended(monthFigures(period), { firstDeclaredKwh: () => known(first, 'contract') }));
  let broken: { maxKwh: Kwh; text: string } | undefined;
  for (const { id, maxKwh, text } of period.offer.volume.limits) {
    const limit = await sheet.number(id, maxKwh);
    if (isMissing(limit) || Ratio.of(broken?.maxKwh ?? volume).compare(limit) <= 0) continue;
    broken = { maxKwh: kwh(limit.toFixed(6)), text: text.en };
  }
  return broken;
}

/** The sum of the plan, else the figure declared, else the use of a year before, within the offer's limits. */
export async function declaredVolume(period: LoadedPeriod): Promise<Declared | Missing> {
  const { dossier, month, advance } = period;
  const { application } = dossier.contract;
  const planned = plannedKwh(period);
  if (planned) return { kwh: planned, source: 'plan' };

  const figure = declarationsOf(period).findLast((event) => event.figure)?.figure ?? application.declared[month];
  if (figure) return { kwh: figure, source: 'declared' };

  // Once an advance has been billed on it, the volume no longer follows corrections of last year's readings.
  if (advance?.kwh) return { kwh: advance.kwh, source: declarationsOf(period).length > 0 ? 'plan' : 'last-year' };
  const yearBefore = addMonths(month, -12);
  const used = settledTotals(dossier, yearBefore)?.kwh ?? application.lastYear[yearBefore];
  if (used) return { kwh: (await brokenLimit(period, used))?.maxKwh ?? used, source: 'last-year' };

  return Missing.figure(
    'declared',
    `No volume is declared for ${month}, and none is known for a year before: declare one.`,
  );
}

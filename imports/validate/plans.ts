import { decimal, kwh, sum, Volume } from '../../rules/base/money/amounts.ts';
import { conflict } from '../../rules/base/refusal.ts';
import { declarationsOf } from '../../rules/billing/periods/declared-volume.ts';
import { daysOfSite, eicsOf, type LoadedPeriod } from '../../rules/billing/periods/period.ts';
import { plannedKwh, plansByDay } from '../../rules/billing/periods/plan.ts';
import { declareVolume, submitPlan } from '../../rules/billing/periods/submissions.ts';
import { compareDays, inKwh, kwhOf, type NamedSite } from './site-days.ts';
import { aboutPeriod, figureBy, inPlaceOf, type Validation, wrongBy } from './validation.ts';

/** A volume is declared for the whole contract, so it takes a total for each site. */
async function validateTotals(period: LoadedPeriod, sites: readonly NamedSite[]): Promise<Validation> {
  const { state, month } = period;
  const totals = new Map(sites.flatMap((site) => (site.kwh ? [[site.eic, figureBy(Volume, site.kwh)]] : [])));
  const lacking = eicsOf(period).filter((eic) => !totals.has(eic));
  if (lacking.length > 0) {
    const named = lacking.slice(0, 5).join(', ');
    throw conflict(
      `A declared volume is the sum of all the contract's sites: add a total for ${named}.`,
      `Заявлений обсяг — це сума за всіма точками обліку договору: додайте обсяг для ${named}.`,
    );
  }
  const figure = kwh(sum([...totals.values()]));
  const planned = plannedKwh(period);
  const before =
    planned ??
    declarationsOf(period).findLast((event) => event.figure)?.figure ??
    state.contract.application.declared[month];
  const about = { row: sites[0]?.row, ...aboutPeriod(period) };
  if (before && decimal(before).eq(figure)) {
    return { findings: [{ ...about, state: 'same', text: inPlaceOf(inKwh(figure), undefined) }] };
  }
  if (planned) {
    throw conflict(
      `The volume is the sum of the hourly plan, ${planned} kWh: send new hours to change it.`,
      `Обсяг дорівнює сумі прогнозного графіка, ${planned} кВт·год: щоб змінити його, подайте новий графік.`,
    );
  }
  const changes = await declareVolume(period, figure);
  return {
    findings: [
      { ...about, state: before ? 'changed' : 'new', text: inPlaceOf(inKwh(figure), before && inKwh(before)) },
    ],
    change: { action: 'declared', changes, before: { kwh: before }, after: { kwh: figure } },
  };
}

/** Days that stand as they are do not count as a change, so a plan may be sent whole after its first days have passed. */
async function validateHours(period: LoadedPeriod, sites: readonly NamedSite[]): Promise<Validation> {
  const [plans, isOnlySite] = [plansByDay(period), eicsOf(period).length === 1];
  const compared = sites.map(({ row, eic, days }) => ({
    row,
    eic,
    ...compareDays(days, daysOfSite(period, eic), (day) => {
      const ofDay = plans.get(day);
      return ofDay?.get(eic) ?? (isOnlySite ? ofDay?.get(null) : undefined);
    }),
  }));
  const findings = compared.map(({ row, eic, state, text }) => ({ row, state, text, ...aboutPeriod(period, eic) }));
  const changed = compared.filter(({ fresh }) => fresh.length > 0);
  if (changed.length === 0) return { findings };

  const changes = await submitPlan(period, ...changed.map(({ eic, fresh }) => ({ eic, days: fresh })));
  const sums = (part: 'fresh' | 'replaced') =>
    Object.fromEntries(changed.filter((site) => site[part].length > 0).map((site) => [site.eic, kwhOf(site[part])]));
  return { findings, change: { action: 'plan', changes, before: sums('replaced'), after: sums('fresh') } };
}

/** A period's plans stand or fall together. */
export async function validatePlans(period: LoadedPeriod, sites: readonly NamedSite[]): Promise<Validation> {
  try {
    return await (sites.some((site) => site.kwh !== undefined) ? validateTotals : validateHours)(period, sites);
  } catch (error) {
    return { findings: [{ row: sites[0]?.row, ...aboutPeriod(period), ...wrongBy(error) }] };
  }
}

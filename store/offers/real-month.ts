import type { Month } from '../../rules/base/days/month.ts';
import { present } from '../../rules/base/invariant.ts';
import { say } from '../../rules/base/language.ts';
import { invalid } from '../../rules/base/refusal.ts';
import { type LoadedPeriod, periodOf, seriesNeeded } from '../../rules/billing/periods/period.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { asOnlyVersion, SupposedDossier, withoutNamesakes } from '../../rules/simulation/supposed.ts';
import { volumesOfMany } from '../contracts/load-many.ts';
import { valuesFor } from '../reference/series.ts';
import type { Books } from '../transaction.ts';

function refuseUnsupplied(dossier: Dossier, month: Month): void {
  if (!periodOf(dossier, month).supplied) {
    const text = say(
      `the contract has no supply in ${month}: choose another month.`,
      `за договором немає постачання за ${month}: оберіть інший місяць.`,
    );
    throw invalid('month', text);
  }
}

/** Gives the real month under each of the terms. Its volumes, and the series that any of them reads, are loaded once. */
export async function loadMonthUnderEach(
  books: Books,
  dossier: Dossier,
  month: Month,
  offers: Offer[],
): Promise<LoadedPeriod[]> {
  refuseUnsupplied(dossier, month);
  const periods = offers.map((terms) => periodOf(new SupposedDossier(dossier, asOnlyVersion(terms)), month));
  const contractId = dossier.contract.id;
  const volumes = (await volumesOfMany(books, [{ contractId, month }]))(contractId, month);
  const values = await valuesFor(books, periods.flatMap(seriesNeeded));
  return periods.map((period) => withoutNamesakes({ ...period, volumes, values }, dossier.offerOf(month)));
}

export const loadMonthUnder = async (
  books: Books,
  dossier: Dossier,
  month: Month,
  terms: Offer,
): Promise<LoadedPeriod> => present((await loadMonthUnderEach(books, dossier, month, [terms]))[0], 'the month');

import type { Dossier } from '../../rules/contracts/dossier.ts';
import type { Month } from '../../rules/days/month.ts';
import { present } from '../../rules/invariant.ts';
import { say } from '../../rules/language.ts';
import type { Offer } from '../../rules/offer/offer.ts';
import { asOnlyVersion, SupposedDossier, withoutNamesakes } from '../../rules/offer/supposed.ts';
import { type LoadedPeriod, periodOf, seriesNeeded } from '../../rules/periods/period.ts';
import { invalid } from '../../rules/refusal.ts';
import type { Books } from '../books.ts';
import { volumesOfMany } from '../contracts/load-many.ts';
import { valuesFor } from '../reference/series.ts';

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

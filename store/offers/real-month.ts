import type { Dossier } from '../../rules/contracts/dossier.ts';
import type { Month } from '../../rules/days/month.ts';
import { say } from '../../rules/language.ts';
import type { Offer } from '../../rules/offer/offer.ts';
import { asOnlyVersion, SupposedDossier, withoutNamesakes } from '../../rules/offer/supposed.ts';
import { type LoadedPeriod, periodOf } from '../../rules/periods/period.ts';
import { invalid } from '../../rules/refusal.ts';
import type { Books } from '../books.ts';
import { loadPeriod } from '../contracts/load.ts';

/** A contract's real month, with the series that other terms would read for it. */
export async function loadMonthUnder(
  books: Books,
  dossier: Dossier,
  month: Month,
  terms: Offer,
): Promise<LoadedPeriod> {
  if (!periodOf(dossier, month).supplied) {
    const text = say(
      `the contract has no supply in ${month}: choose another month.`,
      `за договором немає постачання за ${month}: оберіть інший місяць.`,
    );
    throw invalid('month', text);
  }
  const period = await loadPeriod(books, new SupposedDossier(dossier, asOnlyVersion(terms)), month);
  return withoutNamesakes(period, dossier.offerOf(month));
}

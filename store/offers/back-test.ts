import type { Month } from '../../rules/days/month.ts';
import { present } from '../../rules/invariant.ts';
import { backTest, type LoadPeriod, monthsToTest } from '../../rules/offer/back-test.ts';
import type { Offer } from '../../rules/offer/offer.ts';
import { periodOf, seriesNeeded } from '../../rules/periods/period.ts';
import type { SeriesValue } from '../../rules/series/series.ts';
import type { Books } from '../books.ts';
import { readDossiers, volumesOfMany } from '../contracts/load-many.ts';
import { valuesFor } from '../reference/series.ts';
import { type BackTestPaging, contractsToTest } from './contracts.ts';

/** The hours of so many contracts are held at once. */
const BATCH = 25;

export async function backTestPage(books: Books, draft: Offer, offer: string, paging: BackTestPaging) {
  const { total, contracts, hasMore } = await contractsToTest(books, offer, paging);
  const dossiers = await readDossiers(
    books,
    contracts.map(({ contractId }) => contractId),
  );
  // The draft needs the same series in a month, whoever's month it is.
  const values = new Map<Month, SeriesValue[]>();

  const rows = [];
  for (let first = 0; first < dossiers.length; first += BATCH) {
    const batch = dossiers.slice(first, first + BATCH);
    const volumesOf = await volumesOfMany(
      books,
      batch.flatMap((dossier) =>
        monthsToTest(dossier, offer).map(({ month }) => ({ contractId: dossier.contract.id, month })),
      ),
    );
    const load: LoadPeriod = async (supposed, month) => {
      const period = periodOf(supposed, month);
      const ofMonth = values.get(month) ?? (await valuesFor(books, seriesNeeded(period)));
      values.set(month, ofMonth);
      return { ...period, volumes: volumesOf(supposed.contract.id, month), values: ofMonth };
    };
    for (const [index, dossier] of batch.entries()) {
      rows.push({
        ...present(contracts[first + index], 'a contract'),
        ...(await backTest(dossier, draft, offer, load)),
      });
    }
  }
  return { total, next: hasMore ? (rows.at(-1)?.contractId ?? null) : null, rows };
}

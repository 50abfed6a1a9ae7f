import { backTest } from '../../rules/offer/back-test.ts';
import type { Offer } from '../../rules/offer/offer.ts';
import type { Books } from '../books.ts';
import { loadPeriod, readDossier } from '../contracts/load.ts';
import { contractsToTest } from './contracts.ts';

const BATCH = 10;

/** The next few contracts after the one whose id is `after`. */
export async function backTestPage(books: Books, draft: Offer, offer: string, after = '') {
  const all = await contractsToTest(books, offer);
  const left = all.filter(({ contractId }) => contractId > after);
  const rows = [];
  for (const contract of left.slice(0, BATCH)) {
    const dossier = await readDossier(books, contract.contractId);
    const tested = await backTest(dossier, draft, offer, (supposed, month) => loadPeriod(books, supposed, month));
    rows.push({ ...contract, ...tested });
  }
  return { total: all.length, next: left.length > BATCH ? (rows.at(-1)?.contractId ?? null) : null, rows };
}

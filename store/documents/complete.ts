import { BANK_ACCOUNTS, issuerOf } from '../../documents/content/parties.ts';
import type { SupplierDetails } from '../../rules/catalog/parties/details.ts';
import type { Database } from '../transaction.ts';

/** Gives the details, for good, to each document that awaited them and needs no more than they hold. */
export async function completeDocuments(db: Database, supplier: SupplierDetails): Promise<void> {
  for (const account of [undefined, ...BANK_ACCOUNTS]) {
    const issuer = issuerOf(supplier, account);
    if (!issuer) continue;
    await db
      .updateTable('documents')
      .set({ issuer: JSON.stringify(issuer) })
      .where('issuer', 'is', null)
      .where('account', 'is not distinct from', account ?? null)
      .execute();
  }
}

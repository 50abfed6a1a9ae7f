import type { Dossier } from '../../rules/contracts/dossier.ts';
import { uah } from '../../rules/money/amounts.ts';
import type { Database } from '../books.ts';

/** Rewrites what lists show of a contract. The account itself is always replayed from the record. */
export async function storeStanding(db: Database, { contract, life, account, offer }: Dossier): Promise<void> {
  const contractId = contract.id;
  const { status, supplyFrom, endsOn } = life;
  const { debt, credit, refundDue } = account;
  const standing = { status, offer: offer.id, supplyFrom, endsOn, debt, credit, refundDue };
  await db
    .insertInto('standings')
    .values({ contractId, ...standing })
    .onConflict((conflict) => conflict.column('contractId').doUpdateSet(standing))
    .execute();

  const unpaid = account.claims
    .filter((claim) => claim.unpaid.gt(0))
    .map(({ invoice, position, dueOn, unpaid }) => ({
      contractId,
      invoiceId: invoice.id,
      position,
      dueOn,
      unpaid: uah(unpaid),
    }));
  await db.deleteFrom('unpaidInstalments').where('contractId', '=', contractId).execute();
  if (unpaid.length > 0) await db.insertInto('unpaidInstalments').values(unpaid).execute();
}

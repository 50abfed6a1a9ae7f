import { deadlinesOf } from '../../rules/contracts/deadlines.ts';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import { uah } from '../../rules/money/amounts.ts';
import type { Database } from '../books.ts';

/** Rewrites what lists show of a contract. The account itself is always replayed from the record. */
export async function storeStanding(db: Database, dossier: Dossier): Promise<void> {
  const { contract, life, account, offer } = dossier;
  const contractId = contract.id;
  const { status, supplyFrom, supplyTo, endsOn } = life;
  const { debt, credit, refundDue } = account;
  const deadlines = JSON.stringify(deadlinesOf(dossier));
  const standing = { status, offer: offer.id, supplyFrom, supplyTo, endsOn, debt, credit, refundDue, deadlines };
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

/** The contracts whose standing an earlier release wrote, without the columns that it did not have. */
export async function outdatedStandings(db: Database): Promise<string[]> {
  const rows = await db.selectFrom('standings').select('contractId').where('deadlines', 'is', null).execute();
  return rows.map(({ contractId }) => contractId);
}

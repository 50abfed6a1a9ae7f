import { CONSUMERS_DOCUMENTS } from '../../documents/content/content.ts';
import type { Database } from '../transaction.ts';

const contractsOf = (db: Database, consumerId: string) =>
  db.selectFrom('contracts').select('contracts.id').where('consumerId', '=', consumerId);

/** For each kind of id, the query that finds it only if it is this consumer's. */
export const OWNED = {
  contractId: (db: Database, consumerId: string, id: string) => contractsOf(db, consumerId).where('id', '=', id),
  invoiceId: (db: Database, consumerId: string, id: string) =>
    contractsOf(db, consumerId).innerJoin('invoices', 'contractId', 'contracts.id').where('invoices.id', '=', id),
  documentId: (db: Database, consumerId: string, id: string) =>
    contractsOf(db, consumerId)
      .innerJoin('documents', 'contractId', 'contracts.id')
      .where('documents.id', '=', id)
      .where('kind', 'in', CONSUMERS_DOCUMENTS)
      .where('issuer', 'is not', null),
};
export type OwnedId = keyof typeof OWNED;

/** Newest first. */
export async function contractIdsOf(db: Database, consumerId: string): Promise<string[]> {
  const rows = await contractsOf(db, consumerId).orderBy('receivedOn', 'desc').orderBy('number').execute();
  return rows.map(({ id }) => id);
}

import type { SupplierDetails } from '../../rules/catalog/parties/details.ts';
import { type Actor, auditEdit } from '../audit/record.ts';
import { completeDocuments } from '../documents/complete.ts';
import type { Books } from '../transaction.ts';
import { refuseStale } from './revision.ts';

export const readSupplier = ({ db }: Books) => db.selectFrom('supplier').selectAll().executeTakeFirstOrThrow();

export async function editSupplier(books: Books, actor: Actor, details: SupplierDetails, basedOn: number) {
  const stored = await books.db.selectFrom('supplier').selectAll().forUpdate().executeTakeFirstOrThrow();
  refuseStale(basedOn, stored.revision);
  const edit = { area: 'supplier', subject: details.name, before: stored.details ?? {}, after: details } as const;
  if (!(await auditEdit(books, actor, edit))) return stored;
  const revision = stored.revision + 1;
  await books.db
    .updateTable('supplier')
    .set({ details: JSON.stringify(details), revision })
    .execute();
  await completeDocuments(books.db, details);
  return { details, revision };
}

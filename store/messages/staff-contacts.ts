import type { StaffContacts } from '../../messages/staff-contacts.ts';
import { type Actor, auditEdit } from '../audit/record.ts';
import { refuseStale } from '../parties/revision.ts';
import type { Books } from '../transaction.ts';

export const readStaffContacts = ({ db }: Books) =>
  db.selectFrom('staffContacts').selectAll().executeTakeFirstOrThrow();

export async function editStaffContacts(books: Books, actor: Actor, contacts: StaffContacts, basedOn: number) {
  const stored = await books.db.selectFrom('staffContacts').selectAll().forUpdate().executeTakeFirstOrThrow();
  refuseStale(basedOn, stored.revision);
  if (!(await auditEdit(books, actor, { area: 'message', subject: 'staff', before: stored.contacts, after: contacts })))
    return stored;
  const revision = stored.revision + 1;
  await books.db
    .updateTable('staffContacts')
    .set({ contacts: JSON.stringify(contacts), revision })
    .execute();
  return { contacts, revision };
}

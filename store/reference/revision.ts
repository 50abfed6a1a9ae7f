import type { Transaction } from '../transaction.ts';

/** Every change of the reference takes a new revision, which tells each process to read it anew. */
export async function nextRevision({ db, reference }: Transaction): Promise<number> {
  const referenceRevision = reference.revision + 1;
  await db.updateTable('installation').set({ referenceRevision }).execute();
  return referenceRevision;
}

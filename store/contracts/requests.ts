import type { Application } from '../../rules/contracts/application.ts';
import type { Postings } from '../../rules/contracts/decision.ts';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import { rejectIfIneligible } from '../../rules/joining/check.ts';
import { receive } from '../../rules/joining/receive.ts';
import { conflict } from '../../rules/refusal.ts';
import type { Books } from '../books.ts';
import { wake } from '../workflows/wake.ts';
import { lockDossier } from './load.ts';
import { post, restate } from './post.ts';

export async function receiveApplication(books: Books, application: Application): Promise<Dossier> {
  const { db } = books;
  const { number, consumer } = application;
  const received = await receive(application, books.reference, books.today());

  const { id: consumerId } = await db
    .insertInto('consumers')
    .values({ code: consumer.code, kind: consumer.kind, name: consumer.name })
    .onConflict((clash) => clash.columns(['code', 'kind']).doUpdateSet({ code: consumer.code }))
    .returning('id')
    .executeTakeFirstOrThrow();
  const added = await db
    .insertInto('contracts')
    .values({ ...received, number, consumerId, application: JSON.stringify(application) })
    .onConflict((clash) => clash.column('number').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!added) throw conflict(`another contract is numbered ${number}: give this one its own number.`, 'number');

  const dossier = await lockDossier(books, added.id);
  await restate(db, dossier);
  await wake(db, dossier.today, added.id, ['contract']);
  return post(books, dossier, await rejectIfIneligible(dossier));
}

/** Locks the contract, asks the rules, and stores their answer. While the window is open, the criteria run again. */
export async function applyRequest(
  books: Books,
  contractId: string,
  decide: (dossier: Dossier) => Postings | Promise<Postings>,
): Promise<{ dossier: Dossier; postings: Postings }> {
  const before = await lockDossier(books, contractId);
  const postings = await decide(before);
  const after = await post(books, before, postings);
  return { dossier: await post(books, after, await rejectIfIneligible(after)), postings };
}

import type { Application } from '../../rules/contract/application.ts';
import type { Postings } from '../../rules/contract/decision.ts';
import { applicationNotification } from '../../rules/contract/notifications.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import type { Action } from '../../rules/lifecycle/actions/action.ts';
import { decideAction } from '../../rules/lifecycle/actions/decide-action.ts';
import { rejectIfIneligible } from '../../rules/lifecycle/joining/check.ts';
import { receive } from '../../rules/lifecycle/joining/receive.ts';
import { raise } from '../messages/raise.ts';
import { recordPayment, reversePayment } from '../payments/record.ts';
import type { Books } from '../transaction.ts';
import { wake } from '../workflows/wake.ts';
import { addContract } from './add.ts';
import { post, restate } from './apply-changes.ts';
import { loadPeriod, lockDossier } from './load.ts';

export async function receiveApplication(books: Books, application: Application): Promise<Dossier> {
  const { db } = books;
  const received = await receive(application, books.reference, books.today());
  const id = await addContract(db, received);
  await raise(db, received.receivedOn, id, [applicationNotification(received)]);
  const dossier = await lockDossier(books, id);
  await restate(db, dossier);
  await wake(db, dossier.today, id, ['contract']);
  return post(books, dossier, await rejectIfIneligible(dossier));
}

export interface Performed {
  dossier: Dossier;
  postings: Postings;
  /** It added nothing to the record: the payment was there already, or none of the days are in the period. */
  isRepeat: boolean;
}

/** Asks the rules about a locked contract, and stores their answer. While the window is open, the criteria run again. */
export async function performAction(books: Books, before: Dossier, action: Action): Promise<Performed> {
  if (action.type === 'payment' || action.type === 'reversal') {
    const after = await (action.type === 'payment'
      ? recordPayment(books, before, action)
      : reversePayment(books, before, action));
    return { dossier: after, postings: {}, isRepeat: after === before };
  }
  const postings = await decideAction(before, action, (month) => loadPeriod(books, before, month));
  const after = await post(books, before, postings);
  return { dossier: await post(books, after, await rejectIfIneligible(after)), postings, isRepeat: after === before };
}

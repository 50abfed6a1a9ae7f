import type { Invoice } from '../../rules/contract/account/invoice.ts';
import type { Postings } from '../../rules/contract/decision.ts';
import type { Recorded } from '../../rules/contract/event.ts';
import { postedNotifications } from '../../rules/contract/notifications.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { audienceOf, type Listener } from '../../rules/lifecycle/workflows-to-wake.ts';
import { documentPostings } from '../documents/issue.ts';
import { issueInvoice } from '../invoices/issue.ts';
import { raise } from '../messages/raise.ts';
import type { Books, Database } from '../transaction.ts';
import { expectStart, wake } from '../workflows/wake.ts';
import { holdSites } from './hold-sites.ts';
import { readDossier } from './load.ts';
import { storeStanding } from './summary.ts';

async function append(db: Database, dossier: Dossier, postings: Postings): Promise<void> {
  const { contract, today } = dossier;
  const stamp = { contractId: contract.id, recordedOn: today };
  const events: Recorded[] = [];
  const invoices: Invoice[] = [];

  for (const event of postings.events ?? []) {
    const row = { ...stamp, event: JSON.stringify(event) };
    const { seq } = await db.insertInto('contractEvents').values(row).returning('seq').executeTakeFirstOrThrow();
    events.push({ ...event, on: today, seq });
  }
  for (const record of postings.volumes ?? []) {
    await db
      .insertInto('volumeRecords')
      .values({ ...stamp, ...record, days: JSON.stringify(record.days) })
      .execute();
  }
  if (postings.opens) {
    await db
      .insertInto('periods')
      .values({ contractId: contract.id, month: postings.opens, openedOn: today })
      .execute();
    await expectStart(db, today, contract.id, postings.opens);
  }
  for (const invoice of postings.invoices ?? []) invoices.push(await issueInvoice(db, dossier, invoice));
  const notifications = postedNotifications(dossier, events, invoices);
  await raise(db, today, contract.id, [...notifications, ...(postings.notifications ?? [])]);
}

/** Brings the tables that follow from the record into line with it. */
export async function restate(db: Database, dossier: Dossier): Promise<void> {
  await storeStanding(db, dossier);
  await holdSites(db, dossier);
}

/**
 * Adds postings to a locked contract and wakes the workflows that they concern, all in the caller's transaction.
 * `author` is the workflow that posts them, which needs no waking.
 */
export async function post(books: Books, before: Dossier, postings: Postings, author?: Listener): Promise<Dossier> {
  const { db } = books;
  const { contract, today } = before;
  if (Object.values(postings).flat().length === 0) return before;

  await append(db, before, postings);
  const dossier = await readDossier(books, contract.id, today);
  if (postings.events?.length) await restate(db, dossier);
  else if (postings.invoices?.length) await storeStanding(db, dossier);
  await documentPostings(db, dossier, postings);
  const audience = audienceOf(dossier, postings).filter((listener) => listener !== author);
  await wake(db, today, contract.id, audience);
  return dossier;
}

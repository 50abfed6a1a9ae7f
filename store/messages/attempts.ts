import { isDeepStrictEqual } from 'node:util';
import { sql } from 'kysely';
import { compose, type Letter } from '../../messages/compose.ts';
import { afterTry, type Route, recipientsOf } from '../../messages/delivery.ts';
import { isCurrent } from '../../messages/morning.ts';
import { recheck } from '../../messages/recheck.ts';
import { present } from '../../rules/base/invariant.ts';
import type { Outbound, Reach, Verdict } from '../../rules/catalog/messages/channels.ts';
import type { Details } from '../../rules/catalog/messages/kinds.ts';
import { loadPeriod, readState } from '../contracts/load.ts';
import type { Transaction } from '../transaction.ts';
import { type Addressed, addressed } from './addressed.ts';
import { followNotice, lockMessages } from './notice-task.ts';

export interface DeliveryId {
  deliveryId: string;
  batchId: string;
}

/** A try that is on record, and has yet to be made. */
export interface Attempt {
  deliveryId: string;
  number: number;
  channel: Outbound;
  recipient: string | null;
  message: Addressed;
  letter: Letter;
}

async function lockDelivery(tx: Transaction, id: string) {
  const delivery = tx.db.selectFrom('deliveries').selectAll().where('id', '=', id);
  const { messageId } = await delivery.executeTakeFirstOrThrow();
  await lockMessages(tx, [messageId]);
  return delivery.forUpdate().executeTakeFirstOrThrow();
}

const update = ({ db, today }: Transaction, id: string) =>
  db.updateTable('deliveries').where('id', '=', id).set({ changedOn: today() });

const inMs = (ms: number) => sql<Date>`now() + make_interval(secs => ${ms / 1000})`;

async function detailsNow(tx: Transaction, message: Addressed): Promise<Details | undefined> {
  const { contractId } = message;
  if (!contractId) return isCurrent(message, tx.reference, tx.today()) ? message.details : undefined;
  return recheck(message, async () => {
    const state = await readState(tx, contractId);
    return { state, loadPeriod: (month) => loadPeriod(tx, state, month) };
  });
}

/**
 * Looks at a delivery afresh: its cause, its figures and its address may have changed since it was routed. Records a
 * try and returns it; or ends the delivery and returns nothing; or returns how long an SMS waits for daytime.
 */
export async function beginAttempt(
  tx: Transaction,
  { deliveryId, batchId }: DeliveryId,
  { states, publicUrl }: Reach,
  nightMs: number,
): Promise<Attempt | number | undefined> {
  const delivery = await lockDelivery(tx, deliveryId);
  if (delivery.status !== 'waiting' || delivery.batchId !== batchId) return undefined;
  const stored = present((await addressed(tx, [delivery.messageId]))[0], 'the message of a delivery');
  async function end(status: Route['status'], cause: Route['cause'] = null): Promise<undefined> {
    await update(tx, deliveryId).set({ status, cause, nextTryAt: null }).execute();
    await followNotice(tx, stored);
  }

  const channel = delivery.channel as Outbound;
  const [state, recipients] = [states[channel], recipientsOf(channel, stored.addresses)];
  const recipient = stored.audience === 'staff' ? recipients.find((one) => one === delivery.recipient) : recipients[0];
  const details = await detailsNow(tx, stored);
  if (!details) return end('dropped');
  if (state !== 'ready' || recipient === undefined) return end('not-sent', state === 'ready' ? 'no-address' : state);
  if (afterTry(Math.max(delivery.tries, 1), 'deferred').status === 'failed') return end('failed');
  if (channel === 'sms' && nightMs > 0) {
    await update(tx, deliveryId)
      .set({ nextTryAt: inMs(nightMs) })
      .execute();
    return nightMs;
  }

  const message = { ...stored, details };
  const isSame = isDeepStrictEqual(details, stored.details);
  const letters =
    (isSame && stored.content) || compose(message, { ...stored.circumstances, publicUrl }, stored.setting.wording);
  const [letter, number] = [letters[message.language], delivery.tries + 1];
  const content = channel === 'sms' ? { text: letter.sms } : { subject: letter.subject, text: letter.body };
  await update(tx, deliveryId).set({ tries: number, recipient }).execute();
  await tx.db
    .insertInto('deliveryAttempts')
    .values({ deliveryId, number, madeOn: tx.today(), recipient, content: JSON.stringify(content) })
    .execute();
  return { deliveryId, number, channel, recipient, message, letter };
}

const DETAIL_LIMIT = 500;

/** A server may answer anything, and PostgreSQL does not store everything. */
const storable = (text: string): string =>
  text
    .slice(0, DETAIL_LIMIT)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();

/** Records what the server said. Returns how long to wait, if there is to be another try. */
export async function endAttempt(
  tx: Transaction,
  attempt: Attempt,
  { outcome, detail }: Verdict,
  attachments: string[],
): Promise<number | undefined> {
  const { deliveryId, number, message } = attempt;
  const delivery = await lockDelivery(tx, deliveryId);
  await tx.db
    .insertInto('deliveryVerdicts')
    .values({ deliveryId, number, outcome, detail: storable(detail), attachments: JSON.stringify(attachments) })
    .execute();
  // A try that was given up for lost may still end. Only its success outranks what came after it.
  if (outcome !== 'accepted' && (delivery.status !== 'waiting' || delivery.tries > number)) return undefined;
  const { status, retryInMs } = afterTry(number, outcome);
  await update(tx, deliveryId)
    .set({ status, cause: null, nextTryAt: retryInMs ? inMs(retryInMs) : null })
    .execute();
  await followNotice(tx, message);
  return retryInMs;
}

import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { compose } from '../../messages/compose.ts';
import { type Route, routesOf } from '../../messages/delivery.ts';
import type { Reach } from '../../rules/catalog/messages/channels.ts';
import type { Database, Transaction } from '../transaction.ts';
import { type Addressed, addressed } from './addressed.ts';
import { followNotice } from './notice-task.ts';

/** A sandbox's clock says here that it is waiting. Otherwise messages gather for a second. */
export const DISPATCH_CHANNEL = 'strum_dispatch';

/** It keeps a delivery workflow's history to a few hundred events. */
const BATCH = 100;

/** What an earlier release stored has long been dealt with, or not: it is shown, and sent only on request. */
const PAST: Route[] = [
  { channel: 'email', recipient: null, status: 'not-sent', cause: 'earlier-release' },
  { channel: 'cabinet', recipient: null, status: 'shown', cause: null },
];

export async function addDeliveries(
  { db, today }: Transaction,
  routes: (Route & { messageId: string; note?: string })[],
): Promise<void> {
  if (routes.length === 0) return;
  await db
    .insertInto('deliveries')
    .values(routes.map((route) => ({ ...route, changedOn: today() })))
    .execute();
}

export const routesFor = ({ setting, addresses }: Addressed, { states }: Reach): Route[] =>
  routesOf(setting.sending.channels, addresses, states);

/** Gives new messages their words, for good, and a delivery for each channel. Says whether more may be waiting. */
export async function writeLetters(tx: Transaction, reach: Reach): Promise<boolean> {
  const { db } = tx;
  const unwritten = await db
    .selectFrom('letters')
    .select('messageId')
    .where('content', 'is', null)
    .orderBy('isPast')
    .limit(BATCH)
    .forUpdate()
    .skipLocked()
    .execute();
  if (unwritten.length === 0) return false;

  const messages = await addressed(
    tx,
    unwritten.map(({ messageId }) => messageId),
  );
  const written = messages.map((message) => ({
    id: message.id,
    letters: compose(message, { ...message.circumstances, publicUrl: reach.publicUrl }, message.setting.wording),
  }));
  await sql`
    update letters set content = written.letters
    from jsonb_to_recordset(${JSON.stringify(written)}) as written (id uuid, letters jsonb) where message_id = written.id
  `.execute(db);
  await addDeliveries(
    tx,
    messages.flatMap((message) =>
      (message.isPast ? PAST : routesFor(message, reach)).map((route) => ({ ...route, messageId: message.id })),
    ),
  );
  for (const message of messages) await followNotice(tx, message);
  return unwritten.length === BATCH;
}

export interface Batch {
  batchId: string;
  deliveryIds: string[];
}

/**
 * Gives the deliveries that have no workflow to one. If this is cut off after `start`, they go to another, and the
 * first finds that they are not its own. Says whether more may be waiting.
 */
export function handOver(database: Database, start: (batch: Batch) => Promise<void>): Promise<boolean> {
  return database.transaction().execute(async (db) => {
    const batchId = randomUUID();
    const rows = await db
      .updateTable('deliveries')
      .set({ batchId })
      .where('id', 'in', (query) =>
        query
          .selectFrom('deliveries')
          .select('id')
          .where('status', '=', 'waiting')
          .where('batchId', 'is', null)
          .orderBy('seq')
          .limit(BATCH)
          .forUpdate()
          .skipLocked(),
      )
      .returning(['id', 'seq'])
      .execute();
    if (rows.length > 0) await start({ batchId, deliveryIds: rows.sort((a, b) => a.seq - b.seq).map(({ id }) => id) });
    return rows.length === BATCH;
  });
}

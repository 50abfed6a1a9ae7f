import type { Day } from '../../rules/base/days/day.ts';
import type { Notification } from '../../rules/catalog/messages/kinds.ts';
import { KINDS, kindOf } from '../../rules/catalog/messages/kinds.ts';
import type { Database } from '../transaction.ts';

/** Stores each message once, in the transaction of its cause, and leaves it for a worker to write and send. */
export async function raise(db: Database, today: Day, contractId: string | null, messages: readonly Notification[]) {
  if (messages.length === 0) return;
  const rows = messages.map(({ kind, key, details }) => {
    const audience = KINDS[kindOf({ kind, key })].to;
    return { contractId, audience, kind, key, createdOn: today, details: JSON.stringify(details) };
  });
  await db
    .with('raised', (query) =>
      query
        .insertInto('notifications')
        .values(rows)
        .onConflict((conflict) => conflict.doNothing())
        .returning('id'),
    )
    .insertInto('letters')
    .columns(['messageId'])
    .expression((query) => query.selectFrom('raised').select('id'))
    .execute();
}

import { type Selectable, sql } from 'kysely';
import type { Database } from '../transaction.ts';
import type { IdempotencyTables } from './table.ts';

export const KEY_DAYS = 7;
const REMOVED_AT_ONCE = 100;

export type UsedKey = Omit<Selectable<IdempotencyTables['idempotencyKeys']>, 'usedAt'>;
export type CallersKey = Pick<UsedKey, 'caller' | 'key'>;

export function findKey(db: Database, { caller, key }: CallersKey): Promise<UsedKey | undefined> {
  return db
    .selectFrom('idempotencyKeys')
    .select(['caller', 'key', 'requestHash', 'status', 'body'])
    .where((row) => row.and({ caller, key }))
    .executeTakeFirst();
}

/**
 * Holds the key until the transaction ends, so a process that dies lets go of it. A machine that loses power closes no
 * connection, and by default PostgreSQL would take two hours to notice: the keepalives make that a minute.
 */
export async function tryLockKey(db: Database, { caller, key }: CallersKey): Promise<boolean> {
  const { rows } = await sql<{ isLocked: boolean }>`
    select pg_try_advisory_xact_lock(hashtextextended(${`${caller} ${key}`}, 0)) as is_locked,
           set_config('tcp_keepalives_idle', '30', true),
           set_config('tcp_keepalives_interval', '10', true),
           set_config('tcp_keepalives_count', '3', true)
  `.execute(db);
  return rows.some(({ isLocked }) => isLocked);
}

/** Each new key removes some old ones, so the table needs no job of its own. */
export async function saveKey(db: Database, used: UsedKey): Promise<void> {
  await db.insertInto('idempotencyKeys').values(used).execute();
  await sql`
    delete from idempotency_keys where (caller, key) in (
      select caller, key from idempotency_keys where used_at < now() - make_interval(hours => ${KEY_DAYS * 24})
      order by used_at limit ${REMOVED_AT_ONCE} for update skip locked
    )
  `.execute(db);
}

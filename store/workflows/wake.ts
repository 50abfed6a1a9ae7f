import { type Expression, type ExpressionBuilder, type SqlBool, sql } from 'kysely';
import type { Day } from '../../rules/base/days/day.ts';
import type { Topic } from '../../rules/catalog/reference/reference.ts';
import type { WorkflowRole } from '../../rules/lifecycle/workflows-to-wake.ts';
import type { Tables } from '../tables.ts';
import type { Database, Transaction } from '../transaction.ts';
import { workflowIdOf } from './identity.ts';

export const WAKE_UP_CHANNEL = 'strum_wake_ups';

/** PostgreSQL sends it once when the transaction commits, however often it is called. */
export const TELL_RELAY = sql`pg_notify(${WAKE_UP_CHANNEL}, '')`;

/** How long a workflow has to act on its wake-up before the relay signals it again. */
export const RESIGNAL_SECONDS = 10;

type Filter = (where: ExpressionBuilder<Tables, 'workflows'>) => Expression<SqlBool>;

/** A wake-up row commits with the fact that caused it, and is removed only by a step that has seen that fact. */
export async function wakeWhere(db: Database, today: Day, filter: Filter): Promise<void> {
  await db
    .insertInto('wakeUps')
    .columns(['workflowId', 'wokenOn', 'signalAt'])
    .expression(
      db
        .selectFrom('workflows')
        .select(['id', sql`${today}::date`.as('wokenOn'), sql`clock_timestamp()`.as('signalAt')])
        .where(filter)
        // A contract's wake-ups stand together in the queue, so few at its head are waiting for their turn.
        .orderBy('contractId'),
    )
    .onConflict((conflict) =>
      conflict.column('workflowId').doUpdateSet({ signalAt: sql`excluded.signal_at`, signals: 0 }),
    )
    .returning(TELL_RELAY.as('told'))
    .execute();
}

export const wakeWatchers = ({ db, today }: Transaction, topic: Topic): Promise<void> =>
  wakeWhere(db, today(), (where) => where('watches', '@>', sql<string[]>`array[${topic}]::text[]`));

async function register(db: Database, contractId: string, roles: readonly WorkflowRole[]): Promise<string[]> {
  const rows = roles.map((listener) => ({ id: workflowIdOf({ contractId, listener }), contractId, listener }));
  await db
    .insertInto('workflows')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return rows.map(({ id }) => id);
}

export async function wake(
  db: Database,
  today: Day,
  contractId: string,
  roles: readonly WorkflowRole[],
): Promise<void> {
  if (roles.length === 0) return;
  const ids = await register(db, contractId, roles);
  await wakeWhere(db, today, (where) => where('id', 'in', ids));
}

/** For a workflow that its parent is about to start. The relay steps in only if the parent does not. */
export async function expectStart(
  db: Database,
  wokenOn: Day,
  contractId: string,
  listener: WorkflowRole,
): Promise<void> {
  const signalAt = sql<Date>`now() + make_interval(secs => ${RESIGNAL_SECONDS})`;
  const ids = await register(db, contractId, [listener]);
  await db
    .insertInto('wakeUps')
    .values(ids.map((workflowId) => ({ workflowId, wokenOn, signalAt })))
    .execute();
}

import { type Expression, type SqlBool, sql } from 'kysely';
import type { Day } from '../../rules/base/days/day.ts';
import type { Database } from '../transaction.ts';
import { type WorkflowKey, workflowIdOf } from './identity.ts';
import { TELL_RELAY, wakeWhere } from './wake.ts';

/**
 * A contract's workflows that have work take turns: periods from the earliest month, then collection, then the
 * contract. Otherwise two invoices released by one figure would race, and chance would decide which one credit pays.
 * That order is their names' order as text. One that keeps failing holds nobody up.
 */
export const goesBefore = (contractId: unknown, listener: unknown): Expression<SqlBool> =>
  sql`workflows.contract_id = ${contractId} and workflows.listener collate "C" < ${listener} and workflows.failure is null`;

/** If another workflow goes first, leaves a wake-up that the relay passes on once that one is at rest. */
export async function deferIfBlocked(db: Database, today: Day, key: WorkflowKey): Promise<boolean> {
  // The contract is exempt here, or it would give way to each period that it has just opened.
  if (key.listener === 'contract') return false;
  const ahead = await db
    .selectFrom('workflows')
    .leftJoin('wakeUps', 'workflowId', 'id')
    .select(['id', 'workflowId'])
    .where(goesBefore(key.contractId, key.listener))
    .where((where) => where('workflowId', 'is not', null).or('dueOn', '<=', today))
    .execute();
  if (ahead.length === 0) return false;
  const unwoken = ahead.filter(({ workflowId }) => !workflowId).map(({ id }) => id);
  await wakeWhere(db, today, (where) => where('id', 'in', [workflowIdOf(key), ...unwoken]));
  return true;
}

/** Removes the workflow's wake-up, and tells the relay if another of the contract's is waiting for its turn. */
export async function acknowledgeWakeUp(db: Database, key: WorkflowKey): Promise<void> {
  const id = workflowIdOf(key);
  await sql`
    with answered as (delete from wake_ups where workflow_id = ${id})
    select ${TELL_RELAY} from wake_ups join workflows on id = workflow_id
    where contract_id = ${key.contractId} and id <> ${id} limit 1
  `.execute(db);
}

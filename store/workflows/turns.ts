import { type Expression, type SqlBool, sql } from 'kysely';
import type { Day } from '../../rules/days/day.ts';
import type { Database } from '../books.ts';
import { type WorkflowKey, workflowIdOf } from './identity.ts';
import { WAKE_UP_CHANNEL, wakeWhere } from './wake.ts';

/**
 * A contract's workflows that have work take turns: periods from the earliest month, then collection, then the
 * contract. Otherwise two invoices released by one figure would race, and chance would decide which one credit pays.
 * That order is their names' order as text. One that keeps failing holds nobody up.
 */
export const goesBefore = (contractId: unknown, listener: unknown): Expression<SqlBool> =>
  sql`workflows.contract_id = ${contractId} and workflows.listener collate "C" < ${listener} and workflows.failure is null`;

/** If another workflow goes first, leaves a wake-up that the relay passes on once that one is at rest. */
export async function giveWay(db: Database, today: Day, key: WorkflowKey): Promise<boolean> {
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

/** Tells the relay that the next workflow of the contract may go. */
export async function passTurn(db: Database, contractId: string): Promise<void> {
  await sql`
    select pg_notify(${WAKE_UP_CHANNEL}, '') from wake_ups join workflows on id = workflow_id
    where contract_id = ${contractId} limit 1
  `.execute(db);
}

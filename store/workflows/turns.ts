import { type Expression, type SqlBool, sql } from 'kysely';
import type { Day } from '../../rules/base/days/day.ts';
import { AFTER_PERIODS, inTurnOrder, type WorkflowRole } from '../../rules/lifecycle/workflows-to-wake.ts';
import type { Database } from '../transaction.ts';
import { type WorkflowKey, workflowIdOf } from './identity.ts';
import { TELL_RELAY, wakeWhere } from './wake.ts';

/** The rules' `inTurnOrder`, as a row to compare. */
const turnOf = (role: unknown) =>
  sql`(coalesce(array_position(array[${sql.join(AFTER_PERIODS.map(sql.lit))}], ${role}::text), 0), ${role}::text)`;

/** The rows of `workflows` that take their turn before this one. One that keeps failing holds nobody up. */
export const goesBefore = (contractId: unknown, role: unknown): Expression<SqlBool> =>
  sql`workflows.contract_id = ${contractId} and ${turnOf(sql`workflows.listener`)} < ${turnOf(role)} and workflows.failure is null`;

/** The contract's woken workflow whose turn it is. */
export async function nextToRun(db: Database, contractId: string): Promise<WorkflowKey | undefined> {
  const woken = await db
    .selectFrom('workflows')
    .innerJoin('wakeUps', 'workflowId', 'id')
    .select('listener')
    .where('contractId', '=', contractId)
    .execute();
  const [listener] = woken.map((row) => row.listener as WorkflowRole).sort(inTurnOrder);
  return listener && { contractId, listener };
}

/** If another workflow goes first, leaves a wake-up that the relay passes on once that one has finished its turn. */
export async function deferIfBlocked(db: Database, today: Day, key: WorkflowKey): Promise<boolean> {
  // The contract is exempt here, or it would wait for each period that it has just opened.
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

import { sql } from 'kysely';
import type { Store } from '../store.ts';
import type { Woken } from './identity.ts';
import { goesBefore } from './turns.ts';
import { RESIGNAL_SECONDS } from './wake.ts';

/** Takes the wake-ups whose turn has come. Each comes due again, ever more slowly, until a step removes it. */
export async function claimWakeUps({ db }: Store, limit: number): Promise<Woken[]> {
  const { rows } = await sql<Woken>`
    with due as (
      select workflow_id from wake_ups join workflows as woken on woken.id = workflow_id
      where signal_at <= now() and not exists (
        select from wake_ups join workflows on workflows.id = wake_ups.workflow_id
        where ${goesBefore(sql`woken.contract_id`, sql`woken.listener`)}
      )
      order by signal_at limit ${limit} for update of wake_ups skip locked
    )
    update wake_ups
    set signals = signals + 1, signal_at = now() + make_interval(secs => ${RESIGNAL_SECONDS} * 2 ^ least(signals, 5))
    from due join workflows on workflows.id = due.workflow_id
    where wake_ups.workflow_id = due.workflow_id
    returning workflows.id, workflows.contract_id, workflows.listener
  `.execute(db);
  return rows;
}

/** For signals that did not go out. */
export async function retrySoon({ db }: Store, workflowIds: string[]): Promise<void> {
  await db
    .updateTable('wakeUps')
    .set({ signalAt: sql`now() + interval '1 second'`, signals: 0 })
    .where('workflowId', 'in', (query) =>
      query.selectFrom('wakeUps').select('workflowId').where('workflowId', 'in', workflowIds).forUpdate().skipLocked(),
    )
    .execute();
}

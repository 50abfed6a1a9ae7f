import { sql } from 'kysely';
import type { Transaction } from '../transaction.ts';

export interface Backlog {
  wakeUps: number;
  /** The age of the oldest wake-up, or 0 with none. That of a step that keeps failing is not the relay's to mend. */
  lagSeconds: number;
  lateSteps: number;
  failingSteps: number;
  unwrittenMessages: number;
  /** Only the channels that have any. A delivery that was sent again, or done by hand, has not failed. */
  deliveries: { channel: string; waiting: number; retrying: number; failed: number }[];
}

/** The work that is not done yet. It reads no finished work, so its cost does not grow with the record. */
export async function readBacklog({ db, today }: Transaction): Promise<Backlog> {
  const { rows } = await sql<Backlog['deliveries'][number]>`
    select channel,
      count(*) filter (where status = 'waiting') as waiting,
      count(*) filter (where status = 'waiting' and tries > 0 and next_try_at is not null) as retrying,
      count(*) filter (where status = 'failed') as failed
    from deliveries where status in ('waiting', 'failed') and not is_replaced group by channel
  `.execute(db);
  const work = await db
    .selectNoFrom([
      sql<number>`(select count(*) from wake_ups)`.as('wakeUps'),
      sql<number>`(
        select greatest(extract(epoch from now() - min(woken_at)), 0)::float8 from wake_ups
        where workflow_id not in (select id from workflows where failure is not null)
      )`.as('lagSeconds'),
      sql<number>`(select count(*) from workflows where due_on <= ${today()})`.as('lateSteps'),
      sql<number>`(select count(*) from workflows where failure is not null)`.as('failingSteps'),
      sql<number>`(select count(*) from letters where content is null)`.as('unwrittenMessages'),
    ])
    .executeTakeFirstOrThrow();
  return { ...work, deliveries: rows };
}

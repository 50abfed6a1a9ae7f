import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table tasks add column message_uk text;

    -- A workflow that is woken words its open tasks anew. Not every server knows Kyiv's zone, and its winter time will do.
    insert into wake_ups (workflow_id, woken_on)
    select distinct workflow_id, coalesce(sandbox_today, (now() at time zone 'utc' + interval '2 hours')::date)
    from tasks, installation where done_on is null
    on conflict do nothing;
  `.execute(db);
}

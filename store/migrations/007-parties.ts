import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    alter table consumers
      add column details jsonb not null default '{}',
      add column revision integer not null default 0;

    -- Each contact comes from the latest application that gave it.
    update consumers set details = given.details
    from (
      select consumer_id, jsonb_object_agg(key, value order by received_on, number) as details
      from contracts, jsonb_each(application -> 'consumer')
      where key in ('email', 'phone')
      group by consumer_id
    ) as given
    where given.consumer_id = consumers.id;

    create table supplier (details jsonb, revision integer not null);
    create unique index supplier_is_single on supplier ((true));
    insert into supplier values (null, 0);
  `.execute(db);
}

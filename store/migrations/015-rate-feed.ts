import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table rate_feed (
      is_on boolean not null default false,
      url text check (url is not null or not is_on),
      is_scheduled boolean not null default true,
      asked_at timestamptz,
      tried_at timestamptz,
      outcome jsonb
    );
    create unique index rate_feed_is_single on rate_feed ((true));
    insert into rate_feed default values;
  `.execute(db);
}

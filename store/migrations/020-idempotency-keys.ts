import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table idempotency_keys (
      caller text not null,
      key text not null,
      request_hash text not null,
      status smallint,
      body text,
      used_at timestamptz not null default clock_timestamp(),
      primary key (caller, key),
      check ((status is null) = (body is null))
    );
    create index on idempotency_keys (used_at);
  `.execute(db);
}

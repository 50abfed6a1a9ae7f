import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- The document is json, not jsonb, which would reorder its fields.
    create table offer_drafts (
      id uuid primary key default gen_random_uuid(),
      document json not null,
      based_on integer not null check (based_on >= 0),
      revision integer not null,
      updated_by text not null,
      updated_at timestamptz not null
    );
  `.execute(db);
}

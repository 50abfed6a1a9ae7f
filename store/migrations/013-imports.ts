import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table imports (
      id uuid primary key default gen_random_uuid(),
      file_name text not null,
      bytes integer not null,
      gzipped bytea not null,
      choices jsonb not null,
      revision integer not null default 1,
      state text not null check (state in ('reading', 'refused', 'ready', 'applying', 'applied')),
      percent integer not null default 0,
      alive_at timestamptz not null default now(),
      preview jsonb,
      added_by text not null,
      added_at timestamptz not null default clock_timestamp(),
      applied_by text,
      applied_at timestamptz
    );
    create index on imports (added_at);

    create table import_findings (
      import_id uuid not null references imports on delete cascade,
      position integer not null,
      state text not null,
      finding jsonb not null,
      primary key (import_id, position)
    );

    create table point_codes (
      code text primary key,
      eic text
    );
  `.execute(db);
}

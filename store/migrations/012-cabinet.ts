import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table cabinet_access (
      consumer_id uuid primary key references consumers,
      email text,
      invited_by text not null,
      invited_at timestamptz not null,
      signed_in_at timestamptz,
      revoked_at timestamptz
    );
    create index on cabinet_access (lower(email));

    create table cabinet_links (
      secret_hash text primary key,
      consumer_id uuid not null references cabinet_access,
      kind text not null check (kind in ('invitation', 'requested')),
      expires_at timestamptz not null
    );
    create index on cabinet_links (consumer_id);

    create table cabinet_sessions (
      secret_hash text primary key,
      consumer_id uuid not null references cabinet_access,
      expires_at timestamptz not null
    );
    create index on cabinet_sessions (consumer_id);

    create table cabinet_link_requests (
      id bigint primary key generated always as identity,
      email_hash text not null,
      address text not null,
      made_at timestamptz not null default now()
    );
  `.execute(db);
}

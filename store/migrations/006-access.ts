import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create domain access_role as text check (value in ('viewer', 'operator', 'admin'));

    create table users (
      id uuid primary key default gen_random_uuid(),
      login text not null unique,
      name text not null,
      role access_role not null,
      disabled boolean not null default false,
      password_hash text not null,
      must_change_password boolean not null,
      signed_in_at timestamptz
    );

    create table sessions (
      secret_hash text primary key,
      user_id uuid not null references users,
      expires_at timestamptz not null
    );
    create index on sessions (user_id);

    create table api_tokens (
      id uuid primary key default gen_random_uuid(),
      name text not null,
      role access_role not null,
      secret_hash text not null unique,
      ending text not null,
      created_by text not null,
      created_at timestamptz not null default now(),
      used_at timestamptz,
      revoked_at timestamptz
    );

    create table password_attempts (
      id bigint primary key generated always as identity,
      login_hash text not null,
      address text not null,
      made_at timestamptz not null default now()
    );

    create table audit_log (
      id bigint primary key generated always as identity,
      made_at timestamptz not null default clock_timestamp(),
      made_on date not null,
      actor_kind text not null,
      actor_id uuid,
      actor text not null,
      area text not null,
      action text not null,
      subject_id text,
      subject text not null,
      before json,
      after json
    );
    create index on audit_log (subject_id);
    create trigger only_added before update or delete or truncate on audit_log execute function refuse_change();
  `.execute(db);
}

import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table workflows (
      id text primary key,
      contract_id uuid not null references contracts,
      listener text not null,
      step text,
      due_on date,
      watches text[] not null default '{}',
      finished boolean not null default false,
      failure text,
      unique (contract_id, listener)
    );
    create index on workflows (due_on) where due_on is not null;
    create index on workflows using gin (watches);
    create index on workflows (id) where failure is not null;

    create table wake_ups (
      workflow_id text primary key references workflows,
      woken_on date not null,
      signal_at timestamptz not null default now(),
      signals integer not null default 0
    );

    create table tasks (
      id uuid primary key default gen_random_uuid(),
      seq bigint not null default nextval('record_seq'),
      contract_id uuid not null references contracts,
      workflow_id text not null references workflows,
      kind text not null,
      subject text not null,
      message text not null,
      month month,
      due_on date,
      opened_on date not null,
      done_on date
    );
    create unique index tasks_open_once on tasks (workflow_id, kind, subject) where done_on is null;
    create index on tasks (contract_id);
  `.execute(db);
}

import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table statement_lines (
      id uuid primary key default gen_random_uuid(),
      number bigint not null unique generated always as identity,
      import_id uuid not null references imports,
      file_row integer not null,
      paid_on date not null,
      amount uah not null check (amount > 0),
      account text not null,
      payer text not null,
      code text not null,
      document text not null,
      purpose text not null,
      fingerprint text not null,
      occurrence integer not null,
      doubt jsonb,
      unique (fingerprint, occurrence)
    );
    create index on statement_lines (paid_on);
    create index on statement_lines (import_id);
    create index on statement_lines (id) where doubt is not null;

    create table line_payments (
      payment_id uuid primary key references payments,
      line_id uuid not null references statement_lines
    );
    create index on line_payments (line_id);

    create table line_dismissals (
      line_id uuid primary key references statement_lines,
      amount uah not null check (amount > 0),
      reason text not null
    );

    create trigger only_added before update or delete on statement_lines execute function refuse_change();
    create trigger only_added before update or delete on line_payments execute function refuse_change();
  `.execute(db);
}

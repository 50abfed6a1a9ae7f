import { type Kysely, sql } from 'kysely';

/** Tables that follow from the record, and are rewritten with it. They serve lists and one constraint. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table standings (
      contract_id uuid primary key references contracts,
      status text not null,
      offer text not null,
      supply_from date not null,
      ends_on date,
      debt uah not null,
      credit uah not null,
      refund_due uah not null
    );

    create table unpaid_instalments (
      contract_id uuid not null references contracts,
      invoice_id uuid not null references invoices,
      position integer not null,
      due_on date not null,
      unpaid uah not null check (unpaid > 0),
      primary key (contract_id, invoice_id, position)
    );

    create extension if not exists btree_gist;
    create table site_holds (
      contract_id uuid not null references contracts,
      eic text not null,
      from_day date not null,
      to_day date,
      constraint one_contract_a_site exclude using gist (eic with =, daterange(from_day, to_day, '[]') with &&)
    );
    create index on site_holds (contract_id);
  `.execute(db);
}

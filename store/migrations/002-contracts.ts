import { type Kysely, sql } from 'kysely';

const ONLY_ADDED = [
  'contracts',
  'contract_events',
  'periods',
  'volume_records',
  'invoices',
  'payments',
  'payment_reversals',
  'notifications',
];

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Orders a contract's events, invoices and payments among each other.
    create sequence record_seq;

    create table consumers (
      id uuid primary key default gen_random_uuid(),
      code text not null,
      kind text not null check (kind in ('business', 'household')),
      name text not null,
      unique (code, kind)
    );

    create table contracts (
      id uuid primary key default gen_random_uuid(),
      number text not null unique,
      consumer_id uuid not null references consumers,
      application jsonb not null,
      received_on date not null,
      offer_version integer not null,
      check_ends_on date not null
    );
    create index on contracts (consumer_id);

    create table contract_events (
      seq bigint primary key default nextval('record_seq'),
      contract_id uuid not null references contracts,
      recorded_on date not null,
      event jsonb not null
    );
    create index on contract_events (contract_id);

    create table periods (
      contract_id uuid not null references contracts,
      month month not null,
      opened_on date not null,
      primary key (contract_id, month)
    );

    create table volume_records (
      seq bigint primary key default nextval('record_seq'),
      contract_id uuid not null references contracts,
      month month not null,
      kind text not null check (kind in ('plan', 'reading')),
      eic text,
      kwh numeric check (kwh >= 0),
      covers text check ((covers is null) = (kwh is null)),
      days jsonb not null,
      estimated boolean not null,
      recorded_on date not null
    );
    create index on volume_records (contract_id, month);

    -- A row and not a sequence: a transaction that rolls back gives its number back.
    create table invoice_counter (last_number bigint not null);
    create unique index invoice_counter_is_single on invoice_counter ((true));
    insert into invoice_counter values (0);

    create table invoices (
      id uuid primary key default gen_random_uuid(),
      seq bigint not null default nextval('record_seq'),
      number bigint not null unique,
      contract_id uuid not null references contracts,
      kind text not null
        check (kind in ('advance', 'adjustment', 'final', 'correction', 'fine', 'exit-fee', 'sanctions')),
      month month not null,
      issued_on date not null,
      kwh numeric,
      price numeric check (scale(price) = 5),
      net uah not null,
      vat uah not null,
      total uah not null check (total = net + vat),
      payable uah not null,
      instalments jsonb not null,
      basis jsonb not null,
      working jsonb not null,
      sanctions jsonb not null,
      unique (contract_id, id)
    );
    create unique index invoices_once_a_month on invoices (contract_id, month, kind)
      where kind in ('advance', 'final', 'sanctions');
    create index on invoices (month);

    create table payments (
      id uuid primary key default gen_random_uuid(),
      seq bigint not null default nextval('record_seq'),
      contract_id uuid not null references contracts,
      reference text not null unique,
      paid_on date not null,
      recorded_on date not null,
      amount uah not null check (amount > 0),
      invoice_id uuid,
      foreign key (contract_id, invoice_id) references invoices (contract_id, id)
    );
    create index on payments (contract_id);

    create table payment_reversals (
      payment_id uuid primary key references payments,
      reversed_on date not null,
      reason text not null
    );

    create table notifications (
      id uuid primary key default gen_random_uuid(),
      seq bigint not null default nextval('record_seq'),
      contract_id uuid not null references contracts,
      key text not null,
      kind text not null,
      created_on date not null,
      details jsonb not null,
      unique (contract_id, key)
    );
  `.execute(db);

  for (const table of ONLY_ADDED) {
    await sql`create trigger only_added before update or delete on ${sql.table(table)}
              execute function refuse_change()`.execute(db);
  }
}

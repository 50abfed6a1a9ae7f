import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table documents (
      id uuid primary key default gen_random_uuid(),
      seq bigint generated always as identity,
      contract_id uuid not null references contracts,
      kind text not null check (kind in
        ('invoice', 'act', 'corrective-act', 'reconciliation', 'claim', 'termination-notice', 'disconnection-warning')),
      title text not null,
      issued_on date not null,
      month month,
      invoice_id uuid references invoices,
      event_seq bigint unique references contract_events,
      account text check (account in ('special-regime', 'current')),
      content json not null,
      -- Null until the supplier's details are entered.
      issuer json,
      unique (invoice_id, kind)
    );
    create index on documents (contract_id);
    create index documents_awaiting_issuer on documents (account) where issuer is null;

    -- The one change that a row can have is to gain its issuer.
    create trigger only_added
      before delete or update of id, seq, contract_id, kind, title, issued_on, month, invoice_id, event_seq, account, content
      on documents execute function refuse_change();
    create trigger completed_once before update on documents
      for each row when (old.issuer is not null) execute function refuse_change();
  `.execute(db);
}

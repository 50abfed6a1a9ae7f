import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- An invoice of the old system takes no number from the series. It keeps its own, which need not be a figure.
    alter table invoices
      alter column number drop not null,
      drop constraint invoices_kind_check,
      add constraint invoices_kind_check check (kind in
        ('advance', 'adjustment', 'final', 'correction', 'fine', 'exit-fee', 'sanctions', 'opening-debt', 'opening-sanctions')),
      add constraint numbered_by_its_issuer check (
        case when kind in ('opening-debt', 'opening-sanctions') then number is null and basis ->> 'oldNumber' is not null
        else number is not null end
      );
    create unique index old_invoices_once on invoices (contract_id, (basis ->> 'oldNumber')) where number is null;
    create unique index taken_over_once on contract_events (contract_id) where event ->> 'type' = 'taken-over';
  `.execute(db);
}

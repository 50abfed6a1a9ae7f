import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Only the rules can fill these in. Until the store has them do so, the deadlines are null.
    alter table standings add column supply_to date, add column deadlines jsonb;
    create index on standings (contract_id) where deadlines is null;

    alter table wake_ups add column woken_at timestamptz not null default now();

    create index on invoices (issued_on);
    create index on payments (paid_on);
    create index on periods (month);
    create index on unpaid_instalments (invoice_id);

    -- Text as it is searched: in one case whatever the database's locale, without quotes and apostrophes, and with
    -- the Latin letters that look like Cyrillic ones made the same as those.
    create function folded(text) returns text language sql immutable parallel safe as $$
      select translate(
        translate(lower($1 collate "C"), 'АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЬЮЯЁЪЫЭ', 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюяёъыэ'),
        'abcehikmoptx''’ʼ"«»“”„№', 'авсенікмортх')
    $$;

    -- Sorts by the Ukrainian alphabet, which has ґ, є, і and ї where Unicode does not.
    create function alphabetical(text) returns text language sql immutable parallel safe as $$
      select translate(
        translate(lower($1 collate "C"), 'АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЬЮЯ', 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюя'),
        'абвгґдеєжзиіїйклмнопрстуфхцчшщьюя''’ʼ"«»“”„', 'абвгдежзийклмнопрстуфхцчшщъыьэюяё')
    $$;
  `.execute(db);
}

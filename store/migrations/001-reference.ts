import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create domain month as text check (value ~ '^[0-9]{4}-(0[1-9]|1[0-2])$');
    create domain uah as numeric check (scale(value) = 2);

    create function refuse_change() returns trigger language plpgsql as $$
    begin
      raise exception 'rows of % are only ever added', tg_table_name;
    end $$;

    create table installation (
      id uuid primary key default gen_random_uuid(),
      -- Null on the real clock. Whether it is null is fixed when the row is made.
      sandbox_today date,
      reference_revision integer not null default 0
    );
    create unique index installation_is_single on installation ((true));

    create table calendar_days (
      date date primary key,
      working boolean not null,
      banking boolean,
      name text not null
    );

    -- Documents are json, not jsonb, which would reorder their fields.
    create table offer_versions (
      offer text not null,
      version integer not null,
      published_on date not null,
      effective_from date not null,
      notice_days integer not null,
      reason text not null,
      document json not null,
      primary key (offer, version)
    );

    create table law_versions (
      version integer primary key,
      published_on date,
      reason text not null,
      document json not null
    );

    create table series (
      name text primary key,
      shape text not null check (shape in ('hourly', 'dated', 'monthly')),
      unit text not null,
      confirmed_through date
    );

    create table series_values (
      series text not null references series,
      key text not null,
      from_day date not null,
      to_day date check (to_day >= from_day),
      figures numeric[] not null,
      revision integer not null,
      entered_on date,
      primary key (series, from_day, key, revision)
    );

    create trigger only_added before update or delete on offer_versions execute function refuse_change();
    create trigger only_added before update or delete on law_versions execute function refuse_change();
    create trigger only_added before update or delete on series_values execute function refuse_change();
  `.execute(db);
}

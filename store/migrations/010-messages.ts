import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- Messages to staff are stored beside the consumers', and some are about no contract.
    alter table notifications
      alter column contract_id drop not null,
      add column audience text not null default 'consumer' check (audience in ('consumer', 'staff')),
      add check (contract_id is not null or audience = 'staff');
    create unique index notifications_general_once on notifications (key) where contract_id is null;
    create index on notifications (seq);

    -- A row without content is a message that waits to be written and routed.
    create table letters (
      message_id uuid primary key references notifications,
      raised_at timestamptz not null default now(),
      is_past boolean not null default false,
      content jsonb
    );
    create index letters_unwritten on letters (is_past) where content is null;
    insert into letters (message_id, is_past) select id, true from notifications;

    create table deliveries (
      id uuid primary key default gen_random_uuid(),
      seq bigint not null default nextval('record_seq'),
      message_id uuid not null references notifications,
      channel text not null check (channel in ('email', 'sms', 'cabinet', 'webhook', 'hand')),
      recipient text,
      status text not null check (status in ('waiting', 'sent', 'shown', 'failed', 'not-sent', 'dropped', 'waived')),
      cause text check ((cause is not null) = (status = 'not-sent')),
      note text,
      tries integer not null default 0,
      next_try_at timestamptz,
      batch_id uuid,
      changed_on date not null,
      -- A later delivery by the same channel has taken its place.
      is_replaced boolean not null default false
    );
    create index on deliveries (message_id);
    create index on deliveries (status, changed_on) where status in ('waiting', 'failed');
    create unique index deliveries_waiting_once on deliveries (message_id, channel, coalesce(recipient, ''))
      where status = 'waiting';

    -- Stored before a server is spoken to, and its verdict after. An attempt with no verdict was cut off.
    create table delivery_attempts (
      delivery_id uuid not null references deliveries,
      number integer not null,
      started_at timestamptz not null default now(),
      made_on date not null,
      recipient text,
      content jsonb not null,
      primary key (delivery_id, number)
    );
    create table delivery_verdicts (
      delivery_id uuid not null,
      number integer not null,
      ended_at timestamptz not null default now(),
      outcome text not null check (outcome in ('accepted', 'deferred', 'refused')),
      detail text not null,
      attachments jsonb not null,
      primary key (delivery_id, number),
      foreign key (delivery_id, number) references delivery_attempts
    );
    create trigger only_added before update or delete on delivery_attempts execute function refuse_change();
    create trigger only_added before update or delete on delivery_verdicts execute function refuse_change();

    create table message_settings (
      offer text not null,
      kind text not null,
      sending jsonb,
      wording jsonb,
      revision integer not null,
      changed_on date,
      primary key (offer, kind)
    );

    create table staff_contacts (contacts jsonb not null, revision integer not null);
    create unique index staff_contacts_is_single on staff_contacts ((true));
    insert into staff_contacts values ('{"emails": [], "phones": [], "language": "uk"}', 0);

    -- The task of an undelivered notice belongs to its deliveries, and to no workflow.
    alter table tasks alter column workflow_id drop not null;
    create unique index tasks_of_notices_open_once on tasks (subject) where workflow_id is null and done_on is null;

    alter table workflows alter column contract_id drop not null;
    insert into workflows (id, listener) values ('supplier', 'supplier');

    -- Starts that one, and has the others work out the days of their reminders.
    insert into wake_ups (workflow_id, woken_on)
    select id, coalesce((select sandbox_today from installation), (now() at time zone 'utc' + interval '2 hours')::date)
    from workflows where due_on is not null or contract_id is null
    on conflict do nothing;
  `.execute(db);
}

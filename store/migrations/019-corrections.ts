import { type Kysely, sql } from 'kysely';

const TASK_RANKS = `{"stuck-step":0,"missing-fact":1,"may-reconnect":1,"notice-undelivered":1,"missing-data":2,"plan-late":2,"exit-fee":2,"limitation":2,"act-objected":2,"refund":2,"set-off":2,"cost-unconfirmed":2,"term-lapsing":2,"may-disconnect":3,"breach-uncured":3,"may-terminate":3,"act-unsigned":3,"refund-too-large":3,"supply-suspended":3,"debt-after-end":3,"warning-lapsed":3}`;

/** Lets payments, applications and opening debts be put right, and sanctions go back between two 1sts. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql
    .raw(`
      -- A payment that is moved, restored or corrected is replaced by one with the same reference.
      alter table payments
        add column document_number text,
        add column further_invoice_ids uuid[],
        add column replaces_id uuid unique references payments deferrable,
        drop constraint payments_reference_key;
      create unique index references_once on payments (reference) where replaces_id is null;
      create index on payments (reference);
      create index on payments using gin (trigrams(folded(reference || ' ' || coalesce(document_number, ''))))
        with (gin_pending_list_limit = 64);
      drop index payments_trigrams_idx;

      alter table workflows add column seen_seq bigint not null default 0;
      update workflows set seen_seq = (select last_value from record_seq) where listener = 'collection';

      drop index invoices_once_a_month;
      create unique index invoices_once_a_month on invoices (contract_id, month, kind)
        where kind in ('advance', 'final') or kind = 'sanctions' and basis ->> 'through' is null;
      drop index old_invoices_once;
      create unique index old_invoices_once on invoices (contract_id, (basis ->> 'oldNumber'))
        where number is null and basis ->> 'reason' is null;
      create unique index old_invoices_replaced_once on invoices ((basis ->> 'replaces'))
        where basis ->> 'replaces' is not null;
      create unique index events_withdrawn_once on contract_events ((event ->> 'eventId'))
        where event ->> 'type' = 'event-withdrawn';

      -- The number, the consumer and the application can be corrected. An event keeps what they were.
      drop trigger only_added on contracts;
      create trigger only_added before update of id, received_on, offer_version, check_ends_on or delete on contracts
        for each statement execute function refuse_change();
      create function follow_corrected_contract() returns trigger language plpgsql as $$ begin
        update listed_balances set consumer_id = new.consumer_id where contract_id = new.id;
        update listed_deadlines set number = new.number where contract_id = new.id;
        return null;
      end $$;
      create trigger follow_correction after update on contracts for each row execute function follow_corrected_contract();
      create trigger listed_names_corrected after update on contracts for each row execute function listed_names_0();

      create or replace view listed_invoices_anew as
        select id as invoice_id, contract_id, coalesce(number, 0) as number, seq, kind, month, issued_on,
          case when number is not null then to_char(issued_on, 'YYYY-MM') end as issued_in,
          case when number is null then exists (select from invoices as later where later.basis ->> 'replaces' = invoices.id::text)
          else kind in ('advance', 'adjustment') and supply_to is not null
            and supply_to < greatest(supply_from, (month || '-01')::date) end as is_cancelled,
          payable < 0 as is_reduction, payable, owing.*
        from invoices join standings using (contract_id), lateral (
          select coalesce(sum(unpaid), 0.00) as unpaid, min(due_on) as due_on, array_agg(due_on order by due_on) as due_days
          from unpaid_instalments where invoice_id = invoices.id
        ) as owing;
      create trigger listed_invoices_replaced after insert on invoices for each row
        when (new.basis ->> 'replaces' is not null) execute function listed_invoices_2();

      create or replace view listed_periods_anew as
        select contract_id, month, exists (
          select from invoices where invoices.contract_id = periods.contract_id and invoices.month = periods.month and kind = 'final'
        ) as is_settled
        from periods join standings using (contract_id)
        where (supply_to is null or supply_to >= greatest(supply_from, (month || '-01')::date))
          and month >= to_char(supply_from, 'YYYY-MM') and status <> 'rejected';
      create trigger listed_periods_rejected after update on standings for each row
        when (new.status = 'rejected' and old.status <> 'rejected') execute function listed_periods_3();

      do $$ begin
        execute (select 'drop index ' || indexname from pg_indexes where tablename = 'tasks' and indexdef like '%stuck-step%');
      end $$;
      create index tasks_by_urgency on tasks ((done_on is not null), ('${TASK_RANKS}'::jsonb -> kind), due_on, seq);

      -- A write-off now outlasts a correction, and a corrective act has a day for signing. The next start works these out.
      update standings set deadlines = null where contract_id in (
        select contract_id from contract_events where event ->> 'type' = 'debt-written-off'
        union select contract_id from invoices where kind = 'correction');

      create temporary table today on commit drop as
        select coalesce(sandbox_today, (now() at time zone 'Europe/Kyiv')::date) as day from installation;
      update tasks set done_on = (table today)
        where kind = 'notice-undelivered' and done_on is null
          and contract_id in (select contract_id from standings where status = 'closed');

      -- These may have a new task, or sanctions to give back.
      insert into wake_ups (workflow_id, woken_on)
        select workflows.id, day from workflows join standings using (contract_id), today
        where listener = 'collection' and (deadlines is null or debt > 0 and (status = 'ended' or refund_due > 0))
          or listener = 'contract' and status = 'active' and supply_to is not null
        on conflict do nothing;
    `)
    .execute(db);
}

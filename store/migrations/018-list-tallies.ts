import { type Kysely, sql } from 'kysely';

/** A table that triggers keep equal to its view, `NAME_anew`. */
interface Copy {
  name: string;
  select: string;
  key: string;
  indexes: string[];
  /** `rows` are those of the copy that a change of one row of `table` may touch. */
  follows: { table: string; on: string; when?: string; rows: string }[];
}

/** A table whose rows, added up for each key, equal its view, `NAME_anew`. Each source is a select from `$rows`. */
interface Tally {
  name: string;
  keys: string[];
  sums: string[];
  sources: Record<string, string>;
}

const ofContract = 'contract_id = new.contract_id';
const followsStanding = (columns: string[]): Copy['follows'] => {
  const [was, is] = ['old', 'new'].map((row) => columns.map((column) => `${row}.${column}`).join());
  return [
    { table: 'standings', on: 'insert', rows: ofContract },
    { table: 'standings', on: 'update', when: `(${was}) is distinct from (${is})`, rows: ofContract },
  ];
};

const COPIES: Copy[] = [
  {
    name: 'listed_names',
    select: `
      select contracts.id as contract_id, consumer_id,
        alphabetical(case when revision > 0 then name else application #>> '{consumer,name}' end) collate "C" as sort_name,
        folded(concat_ws(' ', number, name, application #>> '{consumer,name}', code)) as words,
        folded(array_to_string(array(select jsonb_array_elements(application -> 'sites') ->> 'eic'), ' ')) as applied_eics
      from contracts join consumers on consumers.id = consumer_id`,
    key: 'contract_id',
    indexes: ['(consumer_id)', '(sort_name, contract_id)'],
    follows: [
      { table: 'contracts', on: 'insert', rows: 'contract_id = new.id' },
      { table: 'consumers', on: 'update of name, revision', rows: 'consumer_id = new.id' },
    ],
  },
  {
    name: 'listed_balances',
    select: `
      select contract_id, consumer_id, status, offer, debt, credit, debt > 0 as has_debt, credit + refund_due > 0 as has_credit, owing.*
      from standings join contracts on id = contract_id, lateral (
        select min(due_on) as first_due_on, array_agg(due_on order by due_on) as due_days, array_agg(unpaid order by due_on) as due_sums
        from (select due_on, sum(unpaid) as unpaid from unpaid_instalments where contract_id = contracts.id group by due_on) as days
      ) as owing`,
    key: 'contract_id',
    indexes: [
      '(consumer_id)',
      '(offer, contract_id)',
      '(status, contract_id)',
      '(debt, contract_id)',
      '(credit, contract_id)',
    ],
    follows: [
      {
        table: 'unpaid_instalments',
        on: 'insert or update or delete',
        rows: 'contract_id = coalesce(new.contract_id, old.contract_id)',
      },
      ...followsStanding(['status', 'offer', 'debt', 'credit', 'refund_due']),
    ],
  },
  {
    name: 'listed_invoices',
    select: `
      select id as invoice_id, contract_id, coalesce(number, 0) as number, seq, kind, month, issued_on,
        case when number is not null then to_char(issued_on, 'YYYY-MM') end as issued_in,
        kind in ('advance', 'adjustment') and supply_to is not null
          and supply_to < greatest(supply_from, (month || '-01')::date) as is_cancelled,
        payable < 0 as is_reduction, payable, owing.*
      from invoices join standings using (contract_id), lateral (
        select coalesce(sum(unpaid), 0.00) as unpaid, min(due_on) as due_on, array_agg(due_on order by due_on) as due_days
        from unpaid_instalments where invoice_id = invoices.id
      ) as owing`,
    key: 'invoice_id',
    indexes: [
      '(contract_id)',
      '(number, seq)',
      ...['month', 'issued_on', 'payable', 'unpaid', 'due_on'].map((column) => `(${column}, number, seq)`),
      '(number, seq) where due_on is not null',
      '(number, seq) where is_cancelled',
    ],
    follows: [
      { table: 'invoices', on: 'insert', rows: 'invoice_id = new.id' },
      {
        table: 'unpaid_instalments',
        on: 'insert or update or delete',
        rows: 'invoice_id = coalesce(new.invoice_id, old.invoice_id)',
      },
      ...followsStanding(['supply_from', 'supply_to']),
    ],
  },
  {
    name: 'listed_periods',
    select: `
      select contract_id, month, exists (
        select from invoices where invoices.contract_id = periods.contract_id and invoices.month = periods.month and kind = 'final'
      ) as is_settled
      from periods join standings using (contract_id)
      where supply_to is null or supply_to >= greatest(supply_from, (month || '-01')::date)`,
    key: 'contract_id, month',
    indexes: ['(month, is_settled, contract_id)'],
    follows: [
      { table: 'periods', on: 'insert', rows: `${ofContract} and month = new.month` },
      { table: 'invoices', on: 'insert', when: `new.kind = 'final'`, rows: `${ofContract} and month = new.month` },
      ...followsStanding(['supply_from', 'supply_to']),
    ],
  },
  {
    name: 'listed_deadlines',
    select: `
      select contract_id, place, number, (deadline ->> 'on')::date as day, deadline ->> 'kind' as kind, deadline
      from standings join contracts on id = contract_id, jsonb_array_elements(deadlines) with ordinality as each (deadline, place)`,
    key: 'contract_id, place',
    indexes: ['(day, kind, number, place)'],
    follows: followsStanding(['deadlines']),
  },
];

const TALLIES: Tally[] = [
  {
    name: 'invoice_tallies',
    keys: ['kind', 'month', 'issued_in', 'is_cancelled', 'is_reduction', 'due_on', 'due_days'],
    sums: ['payable', 'unpaid'],
    sources: { listed_invoices: 'select *, 1 as count from $rows' },
  },
  {
    name: 'balance_tallies',
    keys: ['status', 'offer', 'has_debt', 'has_credit', 'first_due_on'],
    sums: ['debt', 'credit'],
    sources: { listed_balances: 'select *, 1 as count from $rows' },
  },
  {
    name: 'due_tallies',
    keys: ['status', 'offer', 'has_debt', 'has_credit', 'due_on'],
    sums: ['unpaid'],
    sources: { listed_balances: 'select *, 1 as count from $rows, unnest(due_days, due_sums) as due (due_on, unpaid)' },
  },
  {
    name: 'period_tallies',
    keys: ['month', 'is_settled'],
    sums: [],
    sources: { listed_periods: 'select *, 1 as count from $rows' },
  },
  {
    name: 'deadline_tallies',
    keys: ['day', 'kind', 'has_amount'],
    sums: ['amount'],
    sources: {
      listed_deadlines: `select day, kind, deadline ->> 'amount' is not null as has_amount, 1 as count,
        coalesce((deadline ->> 'amount')::numeric, 0) as amount from $rows`,
    },
  },
  {
    name: 'payment_tallies',
    keys: ['paid_in', 'is_reversed'],
    sums: ['amount'],
    sources: {
      payments: `select to_char(paid_on, 'YYYY-MM') as paid_in, false as is_reversed, 1 as count, amount from $rows`,
      payment_reversals: `select to_char(paid_on, 'YYYY-MM') as paid_in, is_reversed, count, count * amount as amount
        from $rows join payments on id = payment_id, (values (false, -1), (true, 1)) as moved (is_reversed, count)`,
    },
  },
  {
    name: 'message_tallies',
    keys: ['audience', 'kind'],
    sums: [],
    sources: {
      notifications: `select audience, case when key like 'warning:%' then 'warning' else kind end as kind, 1 as count from $rows`,
    },
  },
  {
    name: 'task_tallies',
    keys: ['kind', 'month', 'is_done'],
    sums: [],
    sources: { tasks: 'select kind, month, done_on is not null as is_done, 1 as count from $rows' },
  },
  { name: 'audit_tallies', keys: ['area'], sums: [], sources: { audit_log: 'select area, 1 as count from $rows' } },
];

/** A connection keeps a trigger's plans. One made while a table was small must still go by its index. */
const BY_INDEX = 'set enable_seqscan = off set plan_cache_mode = force_generic_plan set jit = off';

/** The contract's lock, or the consumer's for a name, keeps two transactions from writing the same rows. */
function copyOf({ name, select, key, indexes, follows }: Copy): string {
  const triggers = follows.map(
    ({ table, on, when = 'true', rows }, index) => `
      create function ${name}_${index}() returns trigger language plpgsql ${BY_INDEX} as $$ begin
        delete from ${name} where ${rows} and (${key}) in (
          select ${key} from (select * from ${name} where ${rows} except select * from ${name}_anew where ${rows}) as stale);
        insert into ${name} select * from ${name}_anew where ${rows} on conflict do nothing;
        return null;
      end $$;
      create trigger ${name}_${index} after ${on} on ${table} for each row when (${when})
        execute function ${name}_${index}();`,
  );
  return `
    create view ${name}_anew as ${select};
    create table ${name} as table ${name}_anew;
    alter table ${name} add primary key (${key});
    ${indexes.map((index) => `create index on ${name} ${index};`).join('')}
    ${triggers.join('')}`;
}

/**
 * A change adds a row of differences, so nobody waits for a shared counter. About one change in fifty also merges the
 * rows of each key, and passes over any that another transaction is merging.
 */
function tallyOf({ name, keys, sums, sources }: Tally): string {
  const figures = ['count', ...sums];
  const addedUp = (rows: string) => `
    select ${keys}, sum(count)::integer as count ${sums.map((sum) => `, sum(${sum}) as ${sum}`).join('')}
    from (${rows}) as counted group by ${keys} having ${figures.map((figure) => `sum(${figure}) <> 0`).join(' or ')}`;
  const counted = (source: string, rows: string, sign = '') =>
    `select ${keys}, ${figures.map((figure) => `${sign}${figure} as ${figure}`)} from (${source.replace('$rows', rows)}) as source`;

  const triggers = Object.entries(sources).map(([table, source]) => {
    const [added, removed] = [counted(source, 'added'), counted(source, 'removed', '-')];
    const call = `for each statement execute function ${name}_${table}()`;
    return `
      create function ${name}_${table}() returns trigger language plpgsql as $$ begin
        case tg_op
          when 'INSERT' then insert into ${name} ${addedUp(added)};
          when 'DELETE' then insert into ${name} ${addedUp(removed)};
          else insert into ${name} ${addedUp(`${added} union all ${removed}`)};
        end case;
        if found and random() < 0.02 then perform merge_${name}(); end if;
        return null;
      end $$;
      create trigger ${name}_insert after insert on ${table} referencing new table as added ${call};
      create trigger ${name}_delete after delete on ${table} referencing old table as removed ${call};
      create trigger ${name}_update after update on ${table} referencing old table as removed new table as added ${call};`;
  });
  const everything = Object.entries(sources).map(([table, source]) => counted(source, table));
  return `
    create view ${name}_anew as ${addedUp(everything.join(' union all '))};
    create table ${name} as table ${name}_anew;
    create function merge_${name}() returns void language plpgsql as $$ begin
      with taken as (
        delete from ${name} where ctid = any(array(
          select ctid from ${name}
          where ctid = any(array(select unnest(array_agg(ctid)) from ${name} group by ${keys} having count(*) > 1))
          for update skip locked))
        returning *
      ) insert into ${name} ${addedUp('table taken')};
    end $$;
    ${triggers.join('')}`;
}

const searchIndex = (table: string, words: string): string =>
  `create index on ${table} using gin (trigrams(${words})) with (gin_pending_list_limit = 64);`;

const TASK_RANKS = `{"stuck-step":0,"missing-fact":1,"may-reconnect":1,"notice-undelivered":1,"missing-data":2,"plan-late":2,"exit-fee":2,"limitation":2,"act-objected":2,"refund":2,"may-disconnect":3,"breach-uncured":3,"may-terminate":3,"act-unsigned":3,"refund-too-large":3,"supply-suspended":3}`;

/** Lets a list find its page by an index, and its total in a tally, whatever the size of the portfolio. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql
    .raw(`
      ${COPIES.map(copyOf).join('')}
      ${TALLIES.map(tallyOf).join('')}

      -- Every run of three characters. Those of pg_trgm follow the locale, and leave Cyrillic out under "C".
      create function trigrams(text) returns text[] language plpgsql immutable strict parallel safe as $$
        declare runs text[] collate "C" := '{}';
        begin
          for place in 1 .. length($1) - 2 loop runs[place] := substr($1, place, 3); end loop;
          return runs;
        end $$;
      ${searchIndex('listed_names', `words || ' ' || applied_eics`)}
      ${searchIndex('site_holds', 'folded(eic)')}
      ${searchIndex('payments', 'folded(reference)')}
      ${searchIndex('audit_log', `folded(actor || ' ' || subject || ' ' || action)`)}
      ${searchIndex('consumers', `folded(name || ' ' || code || ' ' || coalesce(details ->> 'email', '') || ' ' || coalesce(details ->> 'phone', ''))`)}

      create index on contracts ((substring(number from '^[0-9]+')::numeric), number, id);
      create index on consumers ((alphabetical(name) collate "C"), id);
      ${['supply_from', 'ends_on'].map((column) => `create index on standings (${column}, contract_id);`).join('')}
      create index on invoices (folded(basis ->> 'oldNumber')) where number is null;
      drop index payments_paid_on_idx;
      create index on payments (paid_on, seq);
      create index on payments (seq);
      create index on payments (amount, seq);
      create index on notifications ((case when key like 'warning:%' then 'warning' else kind end), seq);
      create index on notifications (seq) where audience = 'staff';
      create index on audit_log (area, id);
      create index on tasks ((done_on is not null), ('${TASK_RANKS}'::jsonb -> kind), due_on, seq);
      create index on tasks ((done_on is not null), seq);
      create index on tasks (month, contract_id) where done_on is null and kind = 'missing-data';
    `)
    .execute(db);
}

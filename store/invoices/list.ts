import { type SqlBool, sql } from 'kysely';
import type { InvoiceKind } from '../../rules/account/invoice.ts';
import type { Day } from '../../rules/days/day.ts';
import { firstDay, lastDay, type Month } from '../../rules/days/month.ts';
import type { Uah } from '../../rules/money/amounts.ts';
import type { InvoiceState } from '../../rules/names.ts';
import type { Books } from '../books.ts';
import { contractLabel, contractWords } from '../contracts/label.ts';
import { matches, type Paging, pageOf } from '../lists.ts';
import { invoiceNumber, isIssuedByStrum } from './number.ts';

/** Days overdue. */
export const AGES = ['not-due', '1-30', '31-60', '61-90', 'over-90'] as const;
export type Age = (typeof AGES)[number];

export const ageOfInstalment = (today: Day) =>
  sql<Age>`(${[...AGES]}::text[])[1 + width_bucket(${today}::date - due_on, array[1, 31, 61, 91])]`;

/** The rules' `isCancelled`, for a row of `invoices` beside its contract's row of `standings`. */
export const isCancelled = sql<SqlBool>`(invoices.kind in ('advance', 'adjustment') and supply_to is not null
  and supply_to < greatest(supply_from, (invoices.month || '-01')::date))`;

export const INVOICE_ORDERS = ['number', 'month', 'issuedOn', 'payable', 'unpaid', 'dueOn'] as const;

export interface InvoiceQuery extends Paging<(typeof INVOICE_ORDERS)[number]> {
  q?: string;
  kind?: InvoiceKind;
  month?: Month;
  /** By Strum, so it leaves opening debts out. */
  issuedIn?: Month;
  /** `owing` is unpaid or overdue, and `standing` anything but cancelled. */
  state?: InvoiceState | 'owing' | 'standing';
  /** With it, `unpaid` counts the instalments of that age alone. */
  age?: Age;
}

export function listInvoices({ db, today }: Books, query: InvoiceQuery) {
  const { q, kind, month, issuedIn, state, age } = query;
  const owing = sql`from unpaid_instalments where invoice_id = invoices.id`;
  const dueOn = sql<Day | null>`(select min(due_on) ${owing})`;
  const unpaid = sql<Uah>`(select coalesce(sum(unpaid), 0.00) ${owing}
                           and ${age ? sql`${ageOfInstalment(today())} = ${age}` : sql`true`})`;
  const stateOf = sql<InvoiceState>`case when ${isCancelled} then 'cancelled' when payable < 0 then 'reduction'
    when ${dueOn} < ${today()} then 'overdue' when ${dueOn} is not null then 'unpaid' else 'paid' end`;

  let rows = db
    .selectFrom('invoices')
    .innerJoin('contracts', 'contracts.id', 'invoices.contractId')
    .innerJoin('standings', 'standings.contractId', 'contracts.id')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .select(['invoices.id', 'invoices.kind', 'month', 'issuedOn', 'kwh', 'net', 'vat', 'total', 'payable'])
    .select([invoiceNumber.as('number'), ...contractLabel])
    .select([dueOn.as('dueOn'), unpaid.as('unpaid'), stateOf.as('state')]);
  if (q) {
    const isNumber = sql<SqlBool>`folded(${invoiceNumber}) in (folded(${q}), folded(${q.replace(/^(№|no?\.?)\s*/i, '')}))`;
    rows = rows.where(({ or }) => or([isNumber, matches(q, contractWords)]));
  }
  if (kind) rows = rows.where('invoices.kind', '=', kind);
  if (month) rows = rows.where('month', '=', month);
  if (issuedIn)
    rows = rows
      .where(isIssuedByStrum)
      .where('issuedOn', '>=', firstDay(issuedIn))
      .where('issuedOn', '<=', lastDay(issuedIn));
  if (state === 'standing') rows = rows.where(stateOf, '<>', 'cancelled');
  else if (state) rows = rows.where(stateOf, 'in', state === 'owing' ? ['unpaid', 'overdue'] : [state]);
  if (age) rows = rows.where(sql<SqlBool>`${unpaid} > 0`);

  // Opening debts come before Strum's first number.
  const number = sql`(coalesce(invoices.number, 0), invoices.seq)`;
  const orders = {
    number: [number],
    month: [sql`month`, number],
    issuedOn: [sql`issued_on`, number],
    payable: [sql`payable`, number],
    unpaid: [sql`unpaid`, number],
    dueOn: [sql`due_on`, number],
  };
  return pageOf(db, rows, query, orders, ['payable', 'unpaid']);
}

import { sql } from 'kysely';
import { addMonths, type Month, monthOf, monthsFrom } from '../../rules/base/days/month.ts';
import { present } from '../../rules/base/invariant.ts';
import { type Uah, ZERO_UAH } from '../../rules/base/money/amounts.ts';
import { AGES, type Age, ageOfInstalment } from '../invoices/list.ts';
import type { Transaction } from '../transaction.ts';

const MONTHS_SHOWN = 6;

export async function portfolio({ db, today }: Transaction) {
  const { rows } = await sql<{ running: number; checking: number; debt: Uah; overdue: Uah }>`
    select coalesce(sum(count) filter (where status in ('active', 'terminating')), 0) as running,
      coalesce(sum(count) filter (where status = 'checking'), 0) as checking,
      coalesce(sum(debt), 0.00) as debt,
      (select coalesce(sum(unpaid), 0.00) from due_tallies where due_on < ${today()}) as overdue
    from balance_tallies
  `.execute(db);
  return present(rows[0], 'the totals');
}

export async function debtByAge({ db, today }: Transaction): Promise<{ age: Age; amount: Uah }[]> {
  const { rows } = await sql<{ age: Age; amount: Uah }>`
    select ${ageOfInstalment(today())} as age, sum(unpaid) as amount from due_tallies group by 1
  `.execute(db);
  return AGES.map((age) => rows.find((row) => row.age === age) ?? { age, amount: ZERO_UAH });
}

/** By the month of issue and of payment. Opening debts, cancelled invoices and reversed payments are left out. */
export async function billedAndPaid({ db, today }: Transaction): Promise<{ month: Month; billed: Uah; paid: Uah }[]> {
  const months = monthsFrom(addMonths(monthOf(today()), 1 - MONTHS_SHOWN), monthOf(today()));
  const { rows } = await sql<{ month: Month; billed: Uah; paid: Uah }>`
    select shown as month,
      (select coalesce(sum(payable), 0.00) from invoice_tallies where issued_in = shown and not is_cancelled) as billed,
      (select coalesce(sum(amount), 0.00) from payment_tallies where paid_in = shown and not is_reversed) as paid
    from unnest(${months}::text[]) as shown order by shown
  `.execute(db);
  return rows;
}

import { sql } from 'kysely';
import { addMonths, firstDay, type Month, monthOf, monthsFrom } from '../../rules/days/month.ts';
import { type Uah, ZERO_UAH } from '../../rules/money/amounts.ts';
import type { Books } from '../books.ts';
import { AGES, type Age, ageOfInstalment, isCancelled } from '../invoices/list.ts';
import { isIssuedByStrum } from '../invoices/number.ts';

const MONTHS_SHOWN = 6;

export async function portfolio({ db, today }: Books) {
  const overdue = sql`from unpaid_instalments where due_on < ${today()}`;
  return db
    .selectFrom('standings')
    .select([
      sql<number>`count(*) filter (where status in ('active', 'terminating'))`.as('running'),
      sql<number>`count(*) filter (where status = 'checking')`.as('checking'),
      sql<Uah>`coalesce(sum(debt), 0.00)`.as('debt'),
      sql<Uah>`(select coalesce(sum(unpaid), 0.00) ${overdue})`.as('overdue'),
    ])
    .executeTakeFirstOrThrow();
}

export async function debtByAge({ db, today }: Books): Promise<{ age: Age; amount: Uah }[]> {
  const { rows } = await sql<{ age: Age; amount: Uah }>`
    select ${ageOfInstalment(today())} as age, sum(unpaid) as amount from unpaid_instalments group by 1
  `.execute(db);
  return AGES.map((age) => rows.find((row) => row.age === age) ?? { age, amount: ZERO_UAH });
}

/** By the month of issue and of payment. Opening debts, cancelled invoices and reversed payments are left out. */
export async function billedAndPaid({ db, today }: Books): Promise<{ month: Month; billed: Uah; paid: Uah }[]> {
  const months = monthsFrom(addMonths(monthOf(today()), 1 - MONTHS_SHOWN), monthOf(today()));
  const inMonth = (day: string) => sql`${sql.ref(day)} >= first and ${sql.ref(day)} < first + interval '1 month'`;
  const { rows } = await sql<{ month: Month; billed: Uah; paid: Uah }>`
    select to_char(first, 'YYYY-MM') as month,
      (select coalesce(sum(payable), 0.00) from invoices join standings using (contract_id)
       where ${inMonth('issuedOn')} and ${isIssuedByStrum} and not ${isCancelled}) as billed,
      (select coalesce(sum(amount), 0.00) from payments left join payment_reversals on payment_id = id
       where ${inMonth('paidOn')} and payment_id is null) as paid
    from unnest(${months.map(firstDay)}::date[]) as first order by first
  `.execute(db);
  return rows;
}

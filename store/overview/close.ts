import { type SqlBool, sql } from 'kysely';
import { addMonths, type Month, monthOf } from '../../rules/days/month.ts';
import type { Books } from '../books.ts';

/** Of a row of `periods`, beside its contract's row of `standings`. */
export const isSupplied = sql<SqlBool>`
  (supply_to is null or supply_to >= greatest(supply_from, (periods.month || '-01')::date))`;
export const isSettled = sql<SqlBool>`exists (
  select from invoices where invoices.contract_id = periods.contract_id and invoices.month = periods.month and kind = 'final')`;

/** The figure that a `missing-data` task waits for, with the readings of all sites as one. */
export const figureOfTask = sql<string>`case when subject like 'readings:%' then 'readings' else subject end`;

export interface MonthClose {
  month: Month;
  periods: number;
  settled: number;
  lacking: { figure: string; contracts: number }[];
}

/** The month that has just ended, and any earlier one that is not settled whole. The latest comes first. */
export async function monthsToClose({ db, today }: Books): Promise<MonthClose[]> {
  const last = addMonths(monthOf(today()), -1);
  const { rows } = await sql<MonthClose>`
    with supplied as (
      select periods.contract_id, month, ${isSettled} as is_settled
      from periods join standings using (contract_id) where month <= ${last} and ${isSupplied}
    ), lacking as (
      select month, ${figureOfTask} as figure, count(distinct contract_id) as contracts
      from tasks join supplied using (contract_id, month)
      where done_on is null and kind = 'missing-data' and not is_settled group by 1, 2
    )
    select month, count(*) as periods, count(*) filter (where is_settled) as settled,
      (select coalesce(json_agg(json_build_object('figure', figure, 'contracts', contracts) order by contracts desc, figure), '[]')
       from lacking where lacking.month = supplied.month) as lacking
    from supplied group by month having month = ${last} or not bool_and(is_settled) order by month desc
  `.execute(db);
  return rows;
}

import { sql } from 'kysely';
import type { Month } from '../../rules/base/days/month.ts';
import type { Transaction } from '../transaction.ts';

type Settlement = { contractId: string; month: Month };

/** The settlements, of a month or of a contract, that read a series which has since changed for that month or before it. */
export async function touchedSettlements(
  { db }: Transaction,
  of: { month: Month } | { contractId: string },
): Promise<Settlement[]> {
  const { rows } = await sql<Settlement>`
    select distinct contract_id, month
    from invoices
    cross join jsonb_each(basis -> 'pins') as pins (name, pin)
    join series on series.name = pin ->> 'series'
    where ${'month' in of ? sql`month = ${of.month}` : sql`contract_id = ${of.contractId}`} and exists (
      select from series_values
      where series_values.series = series.name
        and revision > (pin ->> 'revision')::integer
        and to_char(from_day, 'YYYY-MM') <= pin ->> 'month'
        and (shape = 'dated' or from_day >= ((pin ->> 'month') || '-01')::date)
    )
    order by contract_id, month
  `.execute(db);
  return rows;
}

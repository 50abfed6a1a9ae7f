import { sql } from 'kysely';
import type { Month } from '../../rules/days/month.ts';
import type { Books } from '../books.ts';

/** The contracts whose settlement of a month read a series that has since changed for that month or before it. */
export async function touchedSettlements({ db }: Books, month: Month): Promise<string[]> {
  const { rows } = await sql<{ contractId: string }>`
    select distinct contract_id
    from invoices
    cross join jsonb_each(basis -> 'pins') as pins (name, pin)
    join series on series.name = pin ->> 'series'
    where month = ${month} and exists (
      select from series_values
      where series_values.series = series.name
        and revision > (pin ->> 'revision')::integer
        and to_char(from_day, 'YYYY-MM') <= pin ->> 'month'
        and (shape = 'dated' or from_day >= ((pin ->> 'month') || '-01')::date)
    )
    order by contract_id
  `.execute(db);
  return rows.map(({ contractId }) => contractId);
}

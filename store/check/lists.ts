import { sql } from 'kysely';
import type { Database, Transaction } from '../transaction.ts';

/** The tables that triggers keep for lists, each after those that it is made from. A view `NAME_anew` defines each. */
export const LIST_TABLES = [
  ...['listed_names', 'listed_balances', 'listed_invoices', 'listed_periods', 'listed_deadlines'],
  ...['invoice', 'balance', 'due', 'period', 'deadline', 'payment', 'message', 'task', 'audit'].map(
    (noun) => `${noun}_tallies`,
  ),
];

/** A tally has its keys, then `count`, then its sums, and may have many rows for a key. */
async function contentOf(db: Database, name: string) {
  const { rows } = await sql<{ name: string }>`
    select attname as name from pg_attribute where attrelid = ${name}::regclass and attnum > 0 order by attnum
  `.execute(db);
  const columns = rows.map((column) => sql.id(column.name));
  const at = rows.findIndex((column) => column.name === 'count');
  if (at < 0) return sql`select * from ${sql.id(name)}`;
  const [keys, sums] = [sql.join(columns.slice(0, at)), columns.slice(at).map((column) => sql`sum(${column})`)];
  return sql`select ${keys}, ${sql.join(sums)} from ${sql.id(name)} group by ${keys}
             having ${sql.join(
               sums.map((sum) => sql`${sum} <> 0`),
               sql` or `,
             )}`;
}

export async function faultsOfLists({ db }: Transaction): Promise<string[]> {
  const faults: string[] = [];
  for (const name of LIST_TABLES) {
    const { rows } = await sql`
      with kept as (${await contentOf(db, name)}), due as (table ${sql.id(`${name}_anew`)})
      (table kept except table due) union all (table due except table kept) limit 1
    `.execute(db);
    if (rows.length === 0) continue;
    faults.push(
      `Lists are out of step with the record. Stop Strum, and run: delete from ${name}; insert into ${name} table ${name}_anew;`,
    );
  }
  return faults;
}

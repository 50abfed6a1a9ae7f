import { type Expression, type SelectQueryBuilder, sql } from 'kysely';
import { present } from '../rules/base/invariant.ts';
import type { Uah } from '../rules/base/money/amounts.ts';
import { allOf } from './search.ts';
import type { Database } from './transaction.ts';

export interface Paging<Sort extends string> {
  page: number;
  perPage: number;
  sort: Sort;
  order: 'asc' | 'desc';
}

/** What each order sorts by. The last expression must tell every row from the others, or pages would overlap. */
export type Orders<Sort extends string> = Record<Sort, Expression<unknown>[]>;

// biome-ignore lint/suspicious/noExplicitAny: each list joins its own tables, under its own aliases
type Rows<Row> = SelectQueryBuilder<any, any, Row>;

interface Totals<Summed extends string> {
  total: number;
  sums: Record<Summed, Uah>;
}

async function addUp<Summed extends string>(
  db: Database,
  from: Expression<unknown>,
  count: Expression<unknown>,
  summed: Summed[],
): Promise<Totals<Summed>> {
  const sums = summed.map((column) => sql`coalesce(sum(${sql.ref(column)}), 0.00) as ${sql.ref(column)}`);
  const { rows } = await sql<{
    total: number;
  }>`select ${sql.join([sql`${count} as total`, ...sums])} from ${from}`.execute(db);
  const { total, ...rest } = present(rows[0], 'the totals');
  return { total, sums: rest as Record<Summed, Uah> };
}

/** Looks at every row. `from` is what follows that word in a query. */
export const counted = <Summed extends string = never>(
  db: Database,
  from: Expression<unknown>,
  summed: Summed[] = [],
) => addUp(db, from, sql`count(*)`, summed);

/** The same from a tally, in which each row stands for `count` of the list's. */
export const tallied = <Summed extends string = never>(
  db: Database,
  from: Expression<unknown>,
  summed: Summed[] = [],
) => addUp(db, from, sql`coalesce(sum(count), 0)`, summed);

/** One page of rows whose totals are known. The total spares a search for rows that are not there. */
export async function pageWith<Row, Sort extends string, Summed extends string>(
  totals: Totals<Summed>,
  rows: Rows<Row>,
  { page, perPage, sort, order }: Paging<Sort>,
  orders: Orders<Sort>,
): Promise<{ data: Row[] } & Totals<Summed>> {
  const skipped = (page - 1) * perPage;
  if (skipped >= totals.total) return { data: [], ...totals };
  const data = await orders[sort]
    .reduce<typeof rows>((query, by) => query.orderBy(by, (item) => item[order]()), rows)
    .limit(Math.min(perPage, totals.total - skipped))
    .offset(skipped)
    .execute();
  return { data: data as Row[], ...totals };
}

/** One page of the rows, with their count and the sums of some columns over all pages. */
export async function pageOf<Row extends object, Sort extends string, Summed extends keyof Row & string = never>(
  db: Database,
  rows: Rows<Row>,
  paging: Paging<Sort>,
  orders: Orders<Sort>,
  summed: Summed[] = [],
) {
  return pageWith(await counted(db, sql`${rows} as listed`, summed), rows, paging, orders);
}

/** The conditions of the filters that are given. */
export const given = (...conditions: (Expression<unknown> | '' | false | undefined)[]) =>
  allOf(conditions.filter((condition) => !!condition));

export const alphabetically = (text: Expression<unknown>) => sql`alphabetical(${text}) collate "C"`;

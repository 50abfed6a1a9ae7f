import { type Expression, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import type { Uah } from '../rules/money/amounts.ts';
import type { Database } from './books.ts';
import type { Tables } from './tables.ts';

export interface Paging<Sort extends string> {
  page: number;
  perPage: number;
  sort: Sort;
  order: 'asc' | 'desc';
}

/** What each order sorts by. The last expression must tell every row from the others, or pages would overlap. */
export type Orders<Sort extends string> = Record<Sort, Expression<unknown>[]>;

/** One page of the rows, with their count and the sums of some columns over all pages. */
export async function pageOf<Row extends object, Sort extends string, Summed extends keyof Row & string = never>(
  db: Database,
  // biome-ignore lint/suspicious/noExplicitAny: each list joins its own tables, under its own aliases
  rows: SelectQueryBuilder<any, any, Row>,
  { page, perPage, sort, order }: Paging<Sort>,
  orders: Orders<Sort>,
  summed: Summed[] = [],
): Promise<{ data: Row[]; total: number; sums: Record<Summed, Uah> }> {
  const { total, ...sums } = await db
    .selectFrom(rows.as('listed') as unknown as keyof Tables)
    .select(sql<number>`count(*)`.as('total'))
    .select(summed.map((column) => sql<Uah>`coalesce(sum(${sql.ref(column)}), 0.00)`.as(column)))
    .$castTo<{ total: number }>()
    .executeTakeFirstOrThrow();
  const data = await orders[sort]
    .reduce<typeof rows>((query, by) => query.orderBy(by, (item) => item[order]()), rows)
    .limit(perPage)
    .offset((page - 1) * perPage)
    .execute();
  return { data: data as Row[], total, sums: sums as Record<Summed, Uah> };
}

/** Every word is somewhere in the text, in either case. No character has a special meaning. */
export function matches(words: string, text: Expression<unknown>): Expression<SqlBool> {
  return sql`(select bool_and(strpos(searched, folded(word)) > 0)
              from folded(${text}) as searched, unnest(${words.split(/\s+/)}::text[]) as word)`;
}

export const alphabetically = (text: Expression<unknown>) => sql`alphabetical(${text}) collate "C"`;

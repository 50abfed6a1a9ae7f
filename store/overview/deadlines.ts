import { sql } from 'kysely';
import type { Deadline, DeadlineKind } from '../../rules/contracts/deadlines.ts';
import { addDays, type Day } from '../../rules/days/day.ts';
import type { Uah } from '../../rules/money/amounts.ts';
import type { Books } from '../books.ts';
import { contractLabel, contractWords } from '../contracts/label.ts';
import { matches, type Paging, pageOf } from '../lists.ts';

export const DAYS_AHEAD = 14;

const [day, kindOf] = [sql<Day>`deadline ->> 'on'`, sql<DeadlineKind>`deadline ->> 'kind'`];

function coming({ db, today }: Books) {
  const each = sql<{ deadline: Deadline; place: number }>`jsonb_array_elements(deadlines) with ordinality`;
  return db
    .selectFrom('standings')
    .crossJoinLateral(each.as<'listed'>(sql`listed (deadline, place)`))
    .where(day, '>=', today())
    .where(day, '<=', addDays(today(), DAYS_AHEAD));
}

export function deadlinesByDay(books: Books) {
  return coming(books)
    .select([day.as('on'), kindOf.as('kind'), sql<number>`count(*)`.as('count')])
    .select(sql<Uah | null>`sum((deadline ->> 'amount')::numeric)`.as('amount'))
    .groupBy([day, kindOf])
    .orderBy(day)
    .orderBy(kindOf)
    .execute();
}

export interface DeadlineQuery extends Paging<'on'> {
  q?: string;
  on?: Day;
  kind?: DeadlineKind;
}

export async function listDeadlines(books: Books, query: DeadlineQuery) {
  const { q, on, kind } = query;
  let rows = coming(books)
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .select(['deadline', sql<string>`contracts.id || ':' || place`.as('id'), ...contractLabel]);
  if (q) rows = rows.where(matches(q, contractWords));
  if (on) rows = rows.where(day, '=', on);
  if (kind) rows = rows.where(kindOf, '=', kind);
  const { data, total } = await pageOf(books.db, rows, query, { on: [day, kindOf, sql`number`, sql`place`] });
  return { data: data.map(({ deadline, ...row }) => ({ ...row, ...deadline })), total };
}

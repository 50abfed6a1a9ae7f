import { sql } from 'kysely';
import { addDays, type Day } from '../../rules/base/days/day.ts';
import type { Uah } from '../../rules/base/money/amounts.ts';
import type { DeadlineKind } from '../../rules/lifecycle/deadlines.ts';
import { contractLabel, isOfFoundContract } from '../contracts/label.ts';
import { counted, given, type Paging, pageWith, tallied } from '../lists.ts';
import type { Transaction } from '../transaction.ts';

export const DAYS_AHEAD = 14;

const isComing = (today: Day) => sql`day between ${today} and ${addDays(today, DAYS_AHEAD)}`;

export async function deadlinesByDay({ db, today }: Transaction) {
  const { rows } = await sql<{ on: Day; kind: DeadlineKind; count: number; amount: Uah | null }>`
    select day as "on", kind, sum(count) as count, case when sum(count) filter (where has_amount) > 0 then sum(amount) end as amount
    from deadline_tallies where ${isComing(today())} group by day, kind having sum(count) > 0 order by day, kind
  `.execute(db);
  return rows;
}

export interface DeadlineQuery extends Paging<'on'> {
  q?: string;
  on?: Day;
  kind?: DeadlineKind;
}

export async function listDeadlines({ db, today }: Transaction, query: DeadlineQuery) {
  const { q, on, kind } = query;
  const byKind = given(isComing(today()), on && sql`day = ${on}`, kind && sql`listed.kind = ${kind}`);
  const isListed = given(byKind, q && isOfFoundContract(q, 'listed'));
  const totals = q
    ? await counted(db, sql`listed_deadlines as listed where ${isListed}`)
    : await tallied(db, sql`deadline_tallies as listed where ${byKind}`);
  const rows = db
    .selectFrom('listedDeadlines as listed')
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .select(['deadline', sql<string>`contracts.id || ':' || place`.as('id'), ...contractLabel])
    .where(isListed);
  const { data, total } = await pageWith(totals, rows, query, {
    on: [sql`day`, sql`listed.kind`, sql`listed.number`, sql`place`],
  });
  return { data: data.map(({ deadline, ...row }) => ({ ...row, ...deadline })), total };
}

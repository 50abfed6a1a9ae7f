import { sql } from 'kysely';
import type { Books } from '../books.ts';

export function tasksOf({ db }: Books, contractId: string) {
  return db
    .selectFrom('tasks')
    .select(['id', 'kind', 'subject', 'message', 'month', 'dueOn', 'openedOn', 'doneOn'])
    .select(sql<'open' | 'done'>`case when done_on is null then 'open' else 'done' end`.as('status'))
    .where('contractId', '=', contractId)
    .orderBy('seq')
    .execute();
}

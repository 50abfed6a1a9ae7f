import { sql } from 'kysely';
import { TASK_RANKS, type TaskKind } from '../../rules/contracts/task-kinds.ts';
import type { Month } from '../../rules/days/month.ts';
import type { Phrase } from '../../rules/language.ts';
import type { Books } from '../books.ts';
import { contractLabel, contractWords } from '../contracts/label.ts';
import { matches, type Paging, pageOf } from '../lists.ts';

const SHOWN = [
  'tasks.id',
  'tasks.kind',
  'subject',
  'message',
  'month',
  'dueOn',
  'openedOn',
  'doneOn',
  sql<Phrase>`json_build_object('en', message, 'uk', coalesce(message_uk, message))`.as('text'),
  sql<'open' | 'done'>`case when done_on is null then 'open' else 'done' end`.as('status'),
] as const;

export function tasksOf({ db }: Books, contractId: string) {
  return db.selectFrom('tasks').select(SHOWN).where('contractId', '=', contractId).orderBy('seq').execute();
}

export const TASK_ORDERS = ['urgency', 'openedOn', 'dueOn'] as const;

export interface TaskQuery extends Paging<(typeof TASK_ORDERS)[number]> {
  q?: string;
  status?: 'open' | 'done';
  kind?: TaskKind;
  month?: Month;
  contractId?: string;
}

const RANKS = JSON.stringify(
  Object.fromEntries(TASK_RANKS.flatMap((kinds, rank) => kinds.map((kind) => [kind, rank]))),
);

export function listTasks({ db }: Books, query: TaskQuery) {
  const { q, status, kind, month, contractId } = query;
  let rows = db
    .selectFrom('tasks')
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .select([...SHOWN, ...contractLabel]);
  if (q) rows = rows.where(matches(q, contractWords));
  if (status) rows = rows.where('doneOn', status === 'open' ? 'is' : 'is not', null);
  if (kind) rows = rows.where('tasks.kind', '=', kind);
  if (month) rows = rows.where('month', '=', month);
  if (contractId) rows = rows.where('contractId', '=', contractId);
  const [dueOn, seq] = [sql`due_on`, sql`seq`];
  return pageOf(db, rows, query, {
    urgency: [sql`done_on is not null`, sql`${RANKS}::jsonb -> tasks.kind`, dueOn, seq],
    openedOn: [seq],
    dueOn: [dueOn, seq],
  });
}

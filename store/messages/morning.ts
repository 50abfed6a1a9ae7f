import { sql } from 'kysely';
import { digestKey, staleRates } from '../../messages/morning.ts';
import { settingOf } from '../../messages/setting.ts';
import type { Notification } from '../../rules/catalog/messages/kinds.ts';
import { kindOf } from '../../rules/catalog/messages/kinds.ts';
import { ALL_OFFERS } from '../../rules/catalog/messages/setting.ts';
import { TaskKind } from '../../rules/contract/task-kinds.ts';
import { deadlinesByDay } from '../overview/deadlines.ts';
import { portfolio } from '../overview/money.ts';
import type { Transaction } from '../transaction.ts';
import { troubledWorkflows } from '../workflows/troubled.ts';
import { raise } from './raise.ts';

const COUNT = sql<number>`count(*)`.as('count');

/** Nothing on a day off, or while there is nothing to run. */
async function digest(tx: Transaction): Promise<Notification[]> {
  const { db, reference } = tx;
  const [today, { calendar }] = [tx.today(), reference];
  if (!calendar.is('working', today)) return [];
  const { running, checking, overdue } = await portfolio(tx);
  const open = await db
    .selectFrom('tasks')
    .select(['kind', COUNT])
    .where('doneOn', 'is', null)
    .groupBy('kind')
    .execute();
  if (running + checking + open.length === 0) return [];

  const deadlines = new Map<string, number>();
  for (const { on, kind, count } of await deadlinesByDay(tx)) {
    if (on < calendar.shift(today, 1)) deadlines.set(kind, (deadlines.get(kind) ?? 0) + count);
  }
  const { undelivered } = await db
    .selectFrom('deliveries')
    .select(sql<number>`count(distinct message_id)`.as('undelivered'))
    .where('isReplaced', '=', false)
    .where((row) => row('status', '=', 'failed').or(row('status', '=', 'waiting').and('tries', '>', 1)))
    .where('changedOn', '>=', calendar.shift(today, -1))
    .executeTakeFirstOrThrow();
  const details = {
    tasks: TaskKind.options.flatMap((kind) => open.filter((row) => row.kind === kind)),
    deadlines: [...deadlines].map(([kind, count]) => ({ kind, count })),
    overdue,
    undelivered,
    troubled: (await troubledWorkflows(tx, { page: 1, perPage: 1, sort: 'trouble', order: 'asc' })).total,
  };
  return [{ kind: 'digest', key: digestKey(today), details }];
}

/** Tells staff what this morning has for them. A morning that was missed is not made up for. */
export async function raiseMorningMessages(tx: Transaction): Promise<void> {
  const { db, reference, today } = tx;
  const messages = [...staleRates(reference, today()), ...(await digest(tx))];
  const isOn = (message: Notification) => settingOf(reference, ALL_OFFERS, kindOf(message)).sending.channels.length > 0;
  await raise(db, today(), null, messages.filter(isOn));
}

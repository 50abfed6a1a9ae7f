import type { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import type { Task } from '../../rules/contract/decision.ts';
import type { Database } from '../transaction.ts';
import { type WorkflowKey, workflowIdOf } from '../workflows/identity.ts';

export async function openTasks(db: Database, key: WorkflowKey): Promise<(Task & { id: string })[]> {
  const rows = await db
    .selectFrom('tasks')
    .select(['id', 'kind', 'subject', 'message', 'messageUk', 'month', 'dueOn'])
    .where('workflowId', '=', workflowIdOf(key))
    .where('doneOn', 'is', null)
    .execute();
  // English in place of a missing Ukrainian differs from what the rules say, so `setTasks` fills the column in.
  return rows.map(({ message, messageUk, ...row }) => ({
    ...row,
    text: say(message, messageUk ?? message),
    month: row.month ?? undefined,
    dueOn: row.dueOn ?? undefined,
  }));
}

const isSame = (a: Task, b: Task): boolean => a.kind === b.kind && a.subject === b.subject;

/** Makes these the workflow's open tasks. Nobody ticks a task off: it is done once its cause is gone. */
export async function setTasks(db: Database, today: Day, key: WorkflowKey, tasks: readonly Task[]): Promise<void> {
  const open = await openTasks(db, key);
  const done = open.filter((old) => !tasks.some((task) => isSame(task, old))).map(({ id }) => id);
  if (done.length > 0) await db.updateTable('tasks').set({ doneOn: today }).where('id', 'in', done).execute();

  for (const task of tasks) {
    const { kind, subject, text, month = null, dueOn = null } = task;
    const words = { message: text.en, messageUk: text.uk };
    const old = open.find((other) => isSame(task, other));
    if (!old) {
      const owner = { contractId: key.contractId, workflowId: workflowIdOf(key) };
      await db
        .insertInto('tasks')
        .values({ ...owner, kind, subject, ...words, month, dueOn, openedOn: today })
        .execute();
    } else if (old.text.en !== text.en || old.text.uk !== text.uk || old.dueOn !== task.dueOn) {
      await db
        .updateTable('tasks')
        .set({ ...words, dueOn })
        .where('id', '=', old.id)
        .execute();
    }
  }
}

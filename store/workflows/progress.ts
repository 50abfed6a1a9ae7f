import { addDays, type Day } from '../../rules/base/days/day.ts';
import { invariant } from '../../rules/base/invariant.ts';
import { say } from '../../rules/base/language.ts';
import { lastSeqOf } from '../../rules/contract/contract.ts';
import type { Decision, LastRun } from '../../rules/contract/decision.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { raise } from '../messages/raise.ts';
import { openTasks, setTasks } from '../tasks/set-tasks.ts';
import type { Database, Transaction } from '../transaction.ts';
import { SUPPLIER, type WorkflowKey, workflowIdOf } from './identity.ts';
import { acknowledgeWakeUp } from './turns.ts';

export async function lastRunOf(db: Database, key: WorkflowKey, today: Day): Promise<LastRun> {
  const { dueOn, wokenOn, seenSeq } = await db
    .selectFrom('workflows')
    .leftJoin('wakeUps', 'workflowId', 'id')
    .select(['dueOn', 'wokenOn', 'seenSeq'])
    .where('id', '=', workflowIdOf(key))
    .executeTakeFirstOrThrow();
  // A wake-up comes after its day has started, and a deadline as its day starts.
  const afterWakeUp = addDays(wokenOn ?? today, 1);
  return {
    unseenFrom: dueOn && dueOn < afterWakeUp ? dueOn : afterWakeUp,
    seenSeq,
    waitedForData: (await openTasks(db, key)).some(({ kind }) => kind === 'missing-data'),
  };
}

/** A step that goes on leaves the wake-up and the deadline in place, so its workflow does not look idle. */
export async function recordStep(
  db: Database,
  { contract, today }: ContractState,
  key: WorkflowKey,
  step: string,
  decision: Decision<unknown>,
) {
  const workflow = db.updateTable('workflows').where('id', '=', workflowIdOf(key)).set({ step, failure: null });
  if (!('waitFor' in decision)) {
    await workflow.set({ finished: false }).execute();
    return;
  }
  const { until = null, watches = [], tasks = [] } = decision.waitFor;
  invariant(!until || until > today, `${step} waits for a day that is yet to come`);
  await workflow
    .set({
      dueOn: until,
      seenSeq: lastSeqOf(contract),
      watches: [...new Set(watches)],
      finished: decision.next === 'finish',
    })
    .execute();
  await acknowledgeWakeUp(db, key);
  await setTasks(db, today, key, tasks);
}

export async function recordFailure(
  { db, today }: Transaction,
  key: WorkflowKey,
  step: string,
  failure: string,
): Promise<void> {
  await db.updateTable('workflows').set({ step, failure }).where('id', '=', workflowIdOf(key)).execute();
  const text = say(
    `The step ${step} keeps failing, and is tried again every minute: ${failure}`,
    `Крок «${step}» постійно завершується помилкою й повторюється щохвилини: «${failure}»`,
  );
  const others = (await openTasks(db, key)).filter(({ kind }) => kind !== 'stuck-step');
  await setTasks(db, today(), key, [...others, { kind: 'stuck-step', subject: step, text }]);
  // The task stays open while the step fails, so staff hear of each spell once.
  const stuck = (await openTasks(db, key)).filter(({ kind }) => kind === 'stuck-step');
  const messages = stuck.map(({ id }) => ({ kind: 'stuck-workflow', key: `stuck:${id}`, details: { step, failure } }));
  await raise(db, today(), key.contractId, messages);
}

export async function recordSupplierStep(db: Database, step: string, failure: string | null): Promise<void> {
  await db.updateTable('workflows').set({ step, failure }).where('id', '=', SUPPLIER.listener).execute();
  if (!failure) await db.deleteFrom('wakeUps').where('workflowId', '=', SUPPLIER.listener).execute();
}

export function workflowsOf({ db }: Transaction, contractId: string) {
  return db
    .selectFrom('workflows')
    .select(['id', 'listener', 'step', 'dueOn', 'finished', 'failure'])
    .where('contractId', '=', contractId)
    .orderBy('id')
    .execute();
}

import type { Month } from '../../rules/base/days/month.ts';
import { awaitReadings, correct, followChanges, issueAdvance, settle } from '../../rules/billing/periods/steps.ts';
import type { Changes, Task } from '../../rules/contract/decision.ts';
import { isOver, isRunning } from '../../rules/contract/lifecycle.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { collectionSchedule } from '../../rules/lifecycle/collection/collect.ts';
import { closingSchedule } from '../../rules/lifecycle/ending/closing.ts';
import { firstDue, type Schedule } from '../../rules/lifecycle/schedule.ts';
import { supplySchedule } from '../../rules/lifecycle/supply.ts';
import type { WorkflowRole } from '../../rules/lifecycle/workflows-to-wake.ts';
import type { Transaction } from '../transaction.ts';
import { isPeriod } from '../workflows/identity.ts';
import { lastRunOf } from '../workflows/progress.ts';
import { applyChanges } from './apply-changes.ts';
import { loadPeriod } from './load.ts';

/** In the order of the billing period's workflow. */
const PERIOD_STEPS = [issueAdvance, followChanges, awaitReadings, settle, correct];

/** Workflows take turns in the order of their names: periods by month, then collection, then the contract. */
function firstWoken({ db }: Transaction, contractId: string) {
  return db
    .selectFrom('workflows')
    .innerJoin('wakeUps', 'workflowId', 'id')
    .select(['id', 'listener'])
    .where('contractId', '=', contractId)
    .orderBy('listener', (by) => by.collate('C'))
    .$narrowType<{ listener: WorkflowRole }>()
    .executeTakeFirst();
}

async function dueOf<Name extends string, Input>(
  schedule: Schedule<Name, Input>,
  input: Input,
): Promise<Changes | undefined> {
  const action = await firstDue(schedule, input);
  return action && schedule[action](input);
}

async function contractDuty(state: ContractState): Promise<Changes | undefined> {
  if (isRunning(state.lifecycle)) return supplySchedule.openPeriod(state);
  return isOver(state.lifecycle) ? dueOf(closingSchedule, state) : undefined;
}

/**
 * For a rehearsal only: takes the steps that the woken workflows would take today, by the same rules, and says what
 * each period would then be waiting for.
 */
export async function previewBilling(
  tx: Transaction,
  changed: ContractState,
): Promise<{ state: ContractState; waitsFor: Task[] }> {
  let state = changed;
  const contractId = state.contract.id;
  const waits = new Map<Month, Task[]>();

  async function follow(month: Month): Promise<void> {
    for (const step of PERIOD_STEPS) {
      const decision = await step(await loadPeriod(tx, state, month));
      state = await applyChanges(tx, state, decision.changes, month);
      if (decision.next === 'go-on') continue;
      waits.set(month, decision.waitFor.tasks?.filter(({ kind }) => kind === 'missing-data') ?? []);
      return;
    }
  }

  /** Does one duty, since that may wake a workflow which goes first. Says whether there was one. */
  async function doDuty(listener: 'collection' | 'contract'): Promise<boolean> {
    const changes = await (listener === 'contract'
      ? contractDuty(state)
      : dueOf(collectionSchedule, { state, lastRun: await lastRunOf(tx.db, { contractId, listener }, state.today) }));
    if (changes) state = await applyChanges(tx, state, changes, listener);
    return !!changes;
  }

  for (let woken = await firstWoken(tx, contractId); woken; woken = await firstWoken(tx, contractId)) {
    if (isPeriod(woken.listener)) await follow(woken.listener);
    else if (await doDuty(woken.listener)) continue;
    await tx.db.deleteFrom('wakeUps').where('workflowId', '=', woken.id).execute();
  }
  return { state, waitsFor: [...waits.values()].flat() };
}

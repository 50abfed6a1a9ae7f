import { activityInfo } from '@temporalio/activity';
import { memoize } from '../../rules/base/collections.ts';
import type { Decision } from '../../rules/contract/decision.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { applyChanges, refreshSummaries } from '../../store/contracts/apply-changes.ts';
import { lockState } from '../../store/contracts/load.ts';
import { isOutage } from '../../store/outage.ts';
import type { Store } from '../../store/store.ts';
import type { Transaction } from '../../store/transaction.ts';
import type { WorkflowKey } from '../../store/workflows/identity.ts';
import { recordFailure, recordStep } from '../../store/workflows/progress.ts';
import { deferIfBlocked } from '../../store/workflows/turns.ts';
import type { Outcome } from '../outcome.ts';
import { lanes } from './lanes.ts';

const ATTEMPTS_BEFORE_TASK = 3;

/**
 * Temporal gives up on a step that has waited long for a lock and starts it anew, while the first try still holds its
 * connection. Uncounted, such tries would take the whole pool.
 */
const lanesOf = memoize((_store: Store) => lanes(6));

export type Decide<Result> = (state: ContractState, tx: Transaction) => Decision<Result> | Promise<Decision<Result>>;

/** Temporal tries a step until it works. One that keeps failing is also put on record, for people to see. */
export async function recordingFailure<Result>(
  store: Store,
  record: (tx: Transaction, step: string, cause: string) => Promise<void>,
  work: (step: string) => Promise<Result>,
): Promise<Result> {
  const { activityType: step, attempt } = activityInfo();
  try {
    return await lanesOf(store)(() => work(step));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const isStuck = attempt >= ATTEMPTS_BEFORE_TASK && !isOutage(error);
    if (isStuck) await store.write((tx) => record(tx, step, cause));
    throw error;
  }
}

/** Locks the contract, asks the rules, and stores their decision with the workflow's next deadline, in one transaction. */
export async function takeStep<Result>(
  store: Store,
  key: WorkflowKey,
  decide: Decide<Result>,
): Promise<Outcome<Result>> {
  async function take(tx: Transaction, step: string): Promise<Decision<Result> | undefined> {
    const before = await lockState(tx, key.contractId);
    if (await deferIfBlocked(tx.db, before.today, key)) return undefined;
    const decided = await decide(before, tx);
    const state = await applyChanges(tx, before, decided.changes, key.listener);
    // The date alone changes a contract's stage, and this workflow is the one that wakes on those dates.
    if (key.listener === 'contract' && decided.next !== 'go-on') await refreshSummaries(tx.db, state);
    await recordStep(tx.db, state.today, key, step, decided);
    return decided;
  }
  const decision = await recordingFailure(
    store,
    (tx, step, cause) => recordFailure(tx, key, step, cause),
    (step) => store.write((tx) => take(tx, step)),
  );
  if (!decision) return { done: false };
  if (decision.next !== 'wait') return { done: true, result: decision.result, atRest: decision.next === 'finish' };
  return { done: false, wakeAtMs: decision.waitFor.until && store.startOf(decision.waitFor.until) };
}

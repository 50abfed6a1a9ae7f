import { activityInfo } from '@temporalio/activity';
import { remembered } from '../../rules/base/collections.ts';
import type { Decision } from '../../rules/contract/decision.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { post, restate } from '../../store/contracts/apply-changes.ts';
import { lockDossier } from '../../store/contracts/load.ts';
import { isOutage } from '../../store/outage.ts';
import type { Store } from '../../store/store.ts';
import type { Books } from '../../store/transaction.ts';
import type { WorkflowKey } from '../../store/workflows/identity.ts';
import { recordFailure, recordStep } from '../../store/workflows/progress.ts';
import { giveWay } from '../../store/workflows/turns.ts';
import type { Outcome } from '../outcome.ts';
import { lanes } from './lanes.ts';

const ATTEMPTS_BEFORE_TASK = 3;

/**
 * Temporal gives up on a step that has waited long for a lock and starts it anew, while the first try still holds its
 * connection. Uncounted, such tries would take the whole pool.
 */
const lanesOf = remembered((_store: Store) => lanes(6));

export type Decide<Result> = (dossier: Dossier, books: Books) => Decision<Result> | Promise<Decision<Result>>;

/** Temporal tries a step until it works. One that keeps failing is also put on record, for people to see. */
export async function recordingFailure<Result>(
  store: Store,
  record: (books: Books, step: string, cause: string) => Promise<void>,
  work: (step: string) => Promise<Result>,
): Promise<Result> {
  const { activityType: step, attempt } = activityInfo();
  try {
    return await lanesOf(store)(() => work(step));
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const isStuck = attempt >= ATTEMPTS_BEFORE_TASK && !isOutage(error);
    if (isStuck) await store.write((books) => record(books, step, cause));
    throw error;
  }
}

/** Locks the contract, asks the rules, and stores their decision with the workflow's next deadline, in one transaction. */
export async function takeStep<Result>(
  store: Store,
  key: WorkflowKey,
  decide: Decide<Result>,
): Promise<Outcome<Result>> {
  async function take(books: Books, step: string): Promise<Decision<Result> | undefined> {
    const before = await lockDossier(books, key.contractId);
    if (await giveWay(books.db, before.today, key)) return undefined;
    const decided = await decide(before, books);
    const dossier = await post(books, before, decided.postings, key.listener);
    // The date alone changes a contract's stage, and this workflow is the one that wakes on those dates.
    if (key.listener === 'contract' && decided.next !== 'go-on') await restate(books.db, dossier);
    await recordStep(books.db, dossier.today, key, step, decided);
    return decided;
  }
  const decision = await recordingFailure(
    store,
    (books, step, cause) => recordFailure(books, key, step, cause),
    (step) => store.write((books) => take(books, step)),
  );
  if (!decision) return { done: false };
  if (decision.next !== 'wait') return { done: true, result: decision.result, atRest: decision.next === 'finish' };
  return { done: false, wakeAtMs: decision.rest.until && store.startOf(decision.rest.until) };
}

import { activityInfo } from '@temporalio/activity';
import type { Decision } from '../../rules/contracts/decision.ts';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import type { Books } from '../../store/books.ts';
import { lockDossier } from '../../store/contracts/load.ts';
import { post, restate } from '../../store/contracts/post.ts';
import type { Store } from '../../store/store.ts';
import type { WorkflowKey } from '../../store/workflows/identity.ts';
import { recordFailure, recordStep } from '../../store/workflows/progress.ts';
import { giveWay } from '../../store/workflows/turns.ts';
import type { Outcome } from '../outcome.ts';

const ATTEMPTS_BEFORE_TASK = 3;

export type Decide<Result> = (dossier: Dossier, books: Books) => Decision<Result> | Promise<Decision<Result>>;

/** Locks the contract, asks the rules, and stores their decision with the workflow's next deadline, in one transaction. */
export async function takeStep<Result>(
  store: Store,
  key: WorkflowKey,
  decide: Decide<Result>,
): Promise<Outcome<Result>> {
  const { activityType: step, attempt } = activityInfo();
  try {
    const decision = await store.write(async (books) => {
      const before = await lockDossier(books, key.contractId);
      if (await giveWay(books.db, before.today, key)) return undefined;
      const decided = await decide(before, books);
      const dossier = await post(books, before, decided.postings, key.listener);
      // The date alone changes a contract's stage, and this workflow is the one that wakes on those dates.
      if (key.listener === 'contract' && decided.next !== 'go-on') await restate(books.db, dossier);
      await recordStep(books.db, dossier.today, key, step, decided);
      return decided;
    });
    if (!decision) return { done: false };
    if (decision.next !== 'wait') return { done: true, result: decision.result, atRest: decision.next === 'finish' };
    return { done: false, wakeAtMs: decision.rest.until && store.startOf(decision.rest.until) };
  } catch (error) {
    if (attempt >= ATTEMPTS_BEFORE_TASK) {
      const cause = error instanceof Error ? error.message : String(error);
      await store.write((books) => recordFailure(books, key, step, cause));
    }
    throw error;
  }
}

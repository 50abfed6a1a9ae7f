import type { Month } from '../../rules/base/days/month.ts';
import type { Decision } from '../../rules/contract/decision.ts';
import { decideStep, type StepName, type StepResult } from '../../rules/lifecycle/steps.ts';
import { applyChanges, refreshSummaries } from '../contracts/apply-changes.ts';
import { loadPeriod, lockState } from '../contracts/load.ts';
import type { Transaction } from '../transaction.ts';
import type { WorkflowKey } from './identity.ts';
import { lastRunOf, recordStep } from './progress.ts';
import { deferIfBlocked } from './turns.ts';
/**
 * Locks the contract, asks the step's rule, and stores its decision with the workflow's next deadline.
 * Gives nothing if another of the contract's workflows must go first.
 */
export async function takeStep<Name extends StepName>(
  tx: Transaction,
  key: WorkflowKey,
  step: Name,
): Promise<Decision<StepResult<Name>> | undefined> {
  const { db } = tx;
  const before = await lockState(tx, key.contractId);
  if (await deferIfBlocked(db, before.today, key)) return undefined;
  const decision = await decideStep(step, {
    state: before,
    period: () => loadPeriod(tx, before, key.listener as Month),
    lastRun: () => lastRunOf(db, key, before.today),
  });
  const state = await applyChanges(tx, before, decision.changes, key.listener);
  // The date alone changes a contract's stage, and this workflow is the one that wakes on those dates.
  if (key.listener === 'contract' && 'waitFor' in decision) await refreshSummaries(db, state);
  await recordStep(db, state, key, step, decision);
  return decision;
}

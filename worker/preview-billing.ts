import type { Month } from '../rules/base/days/month.ts';
import type { Task } from '../rules/contract/decision.ts';
import type { ContractState } from '../rules/contract/state.ts';
import { readState } from '../store/contracts/load.ts';
import type { Transaction } from '../store/transaction.ts';
import { isPeriod } from '../store/workflows/identity.ts';
import { takeStep } from '../store/workflows/take-step.ts';
import { nextToRun } from '../store/workflows/turns.ts';
import { runUntilWait } from './run-until-wait.ts';
/** For a dry run: takes the steps that the woken workflows would take today, and says which figures periods then lack. */
export async function previewBilling(
  tx: Transaction,
  contractId: string,
): Promise<{ state: ContractState; waitsFor: Task[] }> {
  const missing = new Map<Month, Task[]>();
  for (let key = await nextToRun(tx.db, contractId); key; key = await nextToRun(tx.db, contractId)) {
    const woken = key;
    const waitFor = await runUntilWait(woken.listener, (step) => takeStep(tx, woken, step));
    if (isPeriod(woken.listener)) {
      missing.set(woken.listener, waitFor?.tasks?.filter(({ kind }) => kind === 'missing-data') ?? []);
    }
  }
  return { state: await readState(tx, contractId), waitsFor: [...missing.values()].flat() };
}

import type { Application } from '../../rules/contract/application.ts';
import type { Changes } from '../../rules/contract/decision.ts';
import { applicationNotification } from '../../rules/contract/notifications.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import type { Action } from '../../rules/lifecycle/actions/action.ts';
import { isPaymentAction } from '../../rules/lifecycle/actions/action.ts';
import { decideAction } from '../../rules/lifecycle/actions/decide-action.ts';
import { rejectIfIneligible } from '../../rules/lifecycle/joining/check.ts';
import { receive } from '../../rules/lifecycle/joining/receive.ts';
import { raise } from '../messages/raise.ts';
import { changePayment, lockForChange } from '../payments/change.ts';
import { recordPayment } from '../payments/record.ts';
import type { Transaction } from '../transaction.ts';
import { wake } from '../workflows/wake.ts';
import { addContract } from './add.ts';
import { applyChanges, refreshSummaries } from './apply-changes.ts';
import { loadPeriod, lockState } from './load.ts';

export async function receiveApplication(tx: Transaction, application: Application): Promise<ContractState> {
  const { db } = tx;
  const received = await receive(application, tx.reference, tx.today());
  const id = await addContract(db, received);
  await raise(db, received.receivedOn, id, [applicationNotification(received)]);
  const state = await lockState(tx, id);
  await refreshSummaries(db, state);
  await wake(db, state.today, id, ['contract']);
  return applyChanges(tx, state, await rejectIfIneligible(state));
}

export interface Performed {
  state: ContractState;
  changes: Changes;
  /** It added nothing to the record: the payment was there already, or none of the days are in the period. */
  isRepeat: boolean;
}

export async function lockForAction(tx: Transaction, contractId: string, action: Action): Promise<ContractState> {
  if (isPaymentAction(action) && action.type !== 'payment') await lockForChange(tx, contractId, action);
  return lockState(tx, contractId);
}

/** Asks the rules about a locked contract, and stores their answer. While the window is open, the criteria run again. */
export async function performAction(tx: Transaction, before: ContractState, action: Action): Promise<Performed> {
  if (isPaymentAction(action)) {
    const after = await (action.type === 'payment'
      ? recordPayment(tx, before, action)
      : changePayment(tx, before, action));
    return { state: after, changes: {}, isRepeat: after === before };
  }
  const changes = await decideAction(before, action, (month) => loadPeriod(tx, before, month));
  const after = await applyChanges(tx, before, changes);
  return { state: await applyChanges(tx, after, await rejectIfIneligible(after)), changes, isRepeat: after === before };
}

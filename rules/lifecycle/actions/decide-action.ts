import { declareVolume, submitInputs, submitPlan, submitReadings } from '../../billing/periods/submissions.ts';
import type { Changes } from '../../contract/decision.ts';
import type { ContractState } from '../../contract/state.ts';
import type { Action } from './action.ts';
import { decideEvent, type LoadPeriod } from './decide-event.ts';

/** Payments are apart, since their references are unique across contracts. */
export type RecordAction = Exclude<Action, { type: 'payment' | 'reversal' }>;

/** What an action adds to the record. Throws a Refusal if the contract does not allow it today. */
export async function decideAction(state: ContractState, action: RecordAction, load: LoadPeriod): Promise<Changes> {
  switch (action.type) {
    case 'declared':
      return declareVolume(await load(action.month), action.kwh);
    case 'plan':
      return submitPlan(await load(action.month), action);
    case 'consumption':
      return submitReadings(await load(action.month), action);
    case 'inputs':
      return submitInputs(await load(action.month), action.inputs);
    default:
      return decideEvent(state, action, load);
  }
}

import type { Month } from '../../rules/base/days/month.ts';
import type { LoadedPeriod } from '../../rules/billing/periods/period.ts';
import { awaitReadings, correct, followChanges, issueAdvance, settle } from '../../rules/billing/periods/steps.ts';
import { type Decision, goOn } from '../../rules/contract/decision.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { type CollectionDay, collectionSchedule, watchAccount } from '../../rules/lifecycle/collection/collect.ts';
import { closingSchedule, windUp } from '../../rules/lifecycle/ending/closing.ts';
import { checkApplication } from '../../rules/lifecycle/joining/check.ts';
import { perform, type ScheduledAction } from '../../rules/lifecycle/schedule.ts';
import { endSupply, supply, supplySchedule } from '../../rules/lifecycle/supply.ts';
import { loadPeriod } from '../../store/contracts/load.ts';
import type { Store } from '../../store/store.ts';
import { workflowIdOf } from '../../store/workflows/identity.ts';
import { lastRunOf } from '../../store/workflows/progress.ts';
import { greetStaff } from './daily-digest.ts';
import { fetchRate } from './fetch-rate.ts';
import { takeStep } from './take-step.ts';

export interface ContractId {
  contractId: string;
}

export interface PeriodId extends ContractId {
  month: Month;
}

type Rule<Input, Result> = (input: Input) => Decision<Result> | Promise<Decision<Result>>;

const doing =
  <Input>(action: ScheduledAction<Input>): Rule<Input, null> =>
  (input) =>
    perform(action, input);

function openPeriod(state: ContractState): Decision<{ workflowId: string; period: PeriodId } | null> {
  const changes = supplySchedule.openPeriod(state);
  const [contractId, month] = [state.contract.id, changes?.opens];
  if (!month) return goOn(null);
  return goOn({ workflowId: workflowIdOf({ contractId, listener: month }), period: { contractId, month } }, changes);
}

/** An activity for each step of a contract, each bound to the rule that decides it. */
export function createActivities(store: Store) {
  const ofContract =
    <Result>(rule: Rule<ContractState, Result>) =>
    ({ contractId }: ContractId) =>
      takeStep(store, { contractId, listener: 'contract' }, rule);

  const ofPeriod =
    <Result>(rule: Rule<LoadedPeriod, Result>) =>
    ({ contractId, month }: PeriodId) =>
      takeStep(store, { contractId, listener: month }, async (state, tx) => rule(await loadPeriod(tx, state, month)));

  const ofCollection =
    <Result>(rule: Rule<CollectionDay, Result>) =>
    ({ contractId }: ContractId) => {
      const key = { contractId, listener: 'collection' } as const;
      return takeStep(store, key, async (state, { db }) =>
        rule({ state, lastRun: await lastRunOf(db, key, state.today) }),
      );
    };

  return {
    checkApplication: ofContract(checkApplication),
    supply: ofContract(supply),
    openPeriod: ofContract(openPeriod),
    announceNewTerms: ofContract(doing(supplySchedule.announceNewTerms)),
    warnOfTermEnd: ofContract(doing(supplySchedule.warnOfTermEnd)),
    prolong: ofContract(doing(supplySchedule.prolong)),
    endSupply: ofContract(endSupply),
    windUp: ofContract(windUp),
    chargeExitFee: ofContract(doing(closingSchedule.chargeExitFee)),
    close: ofContract(doing(closingSchedule.close)),
    reopen: ofContract(doing(closingSchedule.reopen)),

    issueAdvance: ofPeriod(issueAdvance),
    followChanges: ofPeriod(followChanges),
    awaitReadings: ofPeriod(awaitReadings),
    settle: ofPeriod(settle),
    correct: ofPeriod(correct),

    watchAccount: ofCollection(watchAccount),
    remindOfPayment: ofCollection(doing(collectionSchedule.remindOfPayment)),
    announceOverdue: ofCollection(doing(collectionSchedule.announceOverdue)),
    applyArrearsRules: ofCollection(doing(collectionSchedule.applyArrearsRules)),
    billSanctions: ofCollection(doing(collectionSchedule.billSanctions)),

    greetStaff: () => greetStaff(store),
    fetchRate: () => fetchRate(store),
  };
}

export type Activities = ReturnType<typeof createActivities>;

import type { Month } from '../../rules/base/days/month.ts';
import type { LoadedPeriod } from '../../rules/billing/periods/period.ts';
import { awaitReadings, correct, followChanges, issueAdvance, settle } from '../../rules/billing/periods/steps.ts';
import { type Decision, goOn } from '../../rules/contract/decision.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { type CollectionDay, collectionDuties, watchAccount } from '../../rules/lifecycle/collection/collect.ts';
import { closingDuties, windUp } from '../../rules/lifecycle/ending/closing.ts';
import { checkApplication } from '../../rules/lifecycle/joining/check.ts';
import { type Duty, perform } from '../../rules/lifecycle/schedule.ts';
import { endSupply, supply, supplyDuties } from '../../rules/lifecycle/supply.ts';
import { loadPeriod } from '../../store/contracts/load.ts';
import type { Store } from '../../store/store.ts';
import { workflowIdOf } from '../../store/workflows/identity.ts';
import { roundOf } from '../../store/workflows/progress.ts';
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
  <Input>(duty: Duty<Input>): Rule<Input, null> =>
  (input) =>
    perform(duty, input);

function openPeriod(dossier: Dossier): Decision<{ workflowId: string; period: PeriodId } | null> {
  const postings = supplyDuties.openPeriod(dossier);
  const [contractId, month] = [dossier.contract.id, postings?.opens];
  if (!month) return goOn(null);
  return goOn({ workflowId: workflowIdOf({ contractId, listener: month }), period: { contractId, month } }, postings);
}

/** An activity for each step of a contract, each bound to the rule that decides it. */
export function createActivities(store: Store) {
  const ofContract =
    <Result>(rule: Rule<Dossier, Result>) =>
    ({ contractId }: ContractId) =>
      takeStep(store, { contractId, listener: 'contract' }, rule);

  const ofPeriod =
    <Result>(rule: Rule<LoadedPeriod, Result>) =>
    ({ contractId, month }: PeriodId) =>
      takeStep(store, { contractId, listener: month }, async (dossier, books) =>
        rule(await loadPeriod(books, dossier, month)),
      );

  const ofCollection =
    <Result>(rule: Rule<CollectionDay, Result>) =>
    ({ contractId }: ContractId) => {
      const key = { contractId, listener: 'collection' } as const;
      return takeStep(store, key, async (dossier, { db }) =>
        rule({ dossier, round: await roundOf(db, key, dossier.today) }),
      );
    };

  return {
    checkApplication: ofContract(checkApplication),
    supply: ofContract(supply),
    openPeriod: ofContract(openPeriod),
    announceNewTerms: ofContract(doing(supplyDuties.announceNewTerms)),
    warnOfTermEnd: ofContract(doing(supplyDuties.warnOfTermEnd)),
    prolong: ofContract(doing(supplyDuties.prolong)),
    endSupply: ofContract(endSupply),
    windUp: ofContract(windUp),
    chargeExitFee: ofContract(doing(closingDuties.chargeExitFee)),
    close: ofContract(doing(closingDuties.close)),
    reopen: ofContract(doing(closingDuties.reopen)),

    issueAdvance: ofPeriod(issueAdvance),
    followChanges: ofPeriod(followChanges),
    awaitReadings: ofPeriod(awaitReadings),
    settle: ofPeriod(settle),
    correct: ofPeriod(correct),

    watchAccount: ofCollection(watchAccount),
    remindOfPayment: ofCollection(doing(collectionDuties.remindOfPayment)),
    announceOverdue: ofCollection(doing(collectionDuties.announceOverdue)),
    applyArrearsRules: ofCollection(doing(collectionDuties.applyArrearsRules)),
    billSanctions: ofCollection(doing(collectionDuties.billSanctions)),

    greetStaff: () => greetStaff(store),
    fetchRate: () => fetchRate(store),
  };
}

export type Activities = ReturnType<typeof createActivities>;

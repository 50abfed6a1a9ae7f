import { awaitReadings, correct, followChanges, issueAdvance, settle } from '../../rules/billing/periods/steps.ts';
import { collectionSchedule, watchAccount } from '../../rules/lifecycle/collection/collect.ts';
import { closingSchedule, windUp } from '../../rules/lifecycle/ending/closing.ts';
import { checkApplication } from '../../rules/lifecycle/joining/check.ts';
import { perform } from '../../rules/lifecycle/schedule.ts';
import { endSupply, supply, supplySchedule } from '../../rules/lifecycle/supply.ts';

/** Asks `next` what is due and does it, until nothing is. Returns what `next` said last. */
async function workThrough(take, next, duties) {
  for (let turns = 0; turns < 500; turns += 1) {
    const decision = await take(next);
    const action = decision.next === 'go-on' && duties[decision.result];
    if (!action) return decision;
    await take((input) => perform(action, input));
  }
  throw new Error('a duty is always due');
}

/** Each asks the rules, from the top, in the order in which its workflow asks them, until one says to rest. */
export const rounds = {
  async contract(take) {
    const checked = await take(checkApplication);
    if (checked.next !== 'go-on') return checked;
    const supplied = await workThrough(take, supply, supplySchedule);
    if (supplied.next !== 'go-on') return supplied;
    await take(endSupply);
    return workThrough(take, windUp, closingSchedule);
  },
  collection: (take) => workThrough(take, watchAccount, collectionSchedule),
  async period(take) {
    for (const step of [issueAdvance, followChanges, awaitReadings, settle]) {
      const decision = await take(step);
      if (decision.next !== 'go-on') return decision;
    }
    return take(correct);
  },
};

import { type Phrase, say } from '../../base/language.ts';
import { isPositive } from '../../base/money/amounts.ts';
import type { Ground } from '../../catalog/offer/offer.ts';
import { type EventOf, eventsOf } from '../../contract/event.ts';
import type { ContractState } from '../../contract/state.ts';

/** The oldest breach that has been noticed and not cured. */
export function openBreach({ contract }: ContractState): EventOf<'breach-noticed'> | undefined {
  const curedAt = eventsOf(contract, 'breach-cured').at(-1)?.seq ?? 0;
  return eventsOf(contract, 'breach-noticed').find(({ seq }) => seq > curedAt);
}

/** Why the ground does not hold today, or nothing if it does. */
export function objectionTo(ground: Ground, state: ContractState): Phrase | undefined {
  if (ground === 'no-benefit') return undefined;
  if (ground === 'overdue') {
    return isPositive(state.account.overdue)
      ? undefined
      : say('nothing is overdue', 'простроченої заборгованості немає');
  }
  const breach = openBreach(state);
  if (!breach) {
    return say(
      'no breach is open: record a notice of the breach first',
      'неусунених порушень не зареєстровано: спершу зареєструйте повідомлення про порушення',
    );
  }
  return state.today > breach.cureBy
    ? undefined
    : say(`the breach can be cured through ${breach.cureBy}`, `порушення можна усунути до ${breach.cureBy} включно`);
}

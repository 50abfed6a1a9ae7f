import { later } from '../../base/days/day.ts';
import { sendingChangedOn } from '../../catalog/messages/setting.ts';
import { isOver } from '../../contract/lifecycle.ts';
import { dayToRaise, type Reminder } from '../../contract/reminder.ts';
import type { ContractState } from '../../contract/state.ts';
import { declineBy } from '../deadlines.ts';

/** A term that a notice ends needs no warning. */
export function termReminders(state: ContractState): Reminder[] {
  const { contract, lifecycle, offer } = state;
  const { termEnds, ending } = lifecycle;
  if (!termEnds || isOver(lifecycle) || (ending && ending.endsOn <= termEnds)) return [];
  const lastDay = declineBy(state) ?? null;
  const about = { details: { termEnds, lastDay }, offer: offer.id };
  const reminders: Reminder[] = [];
  const ends: Reminder = {
    ...about,
    kind: 'term-ending',
    key: `term-ending:${termEnds}`,
    on: termEnds,
    until: termEnds,
  };
  // Nor does one that was agreed closer to its end than the warning goes, unless it is the warning that has moved.
  const [day, agreedOn] = [dayToRaise(state, ends), lifecycle.prolongedOn.at(-1) ?? contract.receivedOn];
  const changedOn = sendingChangedOn(state.reference, offer.id, 'term-ending');
  if (day && later(day, changedOn ?? day) >= agreedOn) reminders.push(ends);
  if (lastDay && (lastDay < termEnds || reminders.length === 0)) {
    reminders.push({
      ...about,
      kind: 'prolongation-due',
      key: `prolongation-due:${termEnds}`,
      on: lastDay,
      until: lastDay,
    });
  }
  return reminders;
}

import { addDays, type Day, within } from '../base/days/day.ts';
import type { Notification } from '../catalog/messages/kinds.ts';
import { KINDS, type MessageKind } from '../catalog/messages/kinds.ts';
import { sendingOf } from '../catalog/messages/setting.ts';
import type { Changes } from './decision.ts';
import { notYetRaised } from './notifications.ts';
import type { ContractState } from './state.ts';

/**
 * A message that can stop being needed, as a reminder to pay does when the invoice is paid. So it is checked twice:
 * when it is raised, and again just before it is sent.
 */
export interface Reminder extends Notification {
  kind: MessageKind;
  /** The offer whose settings it follows. */
  offer: string;
  /** It is raised on this day, or as long before it as the settings say. */
  on: Day;
  /** Whatever the settings say, it is not raised before this day. */
  notBefore?: Day;
  /** After this day it is stale. */
  until?: Day;
}

/** Nothing, if it is switched off. */
export function dayToRaise({ reference }: ContractState, { kind, offer, on, notBefore }: Reminder): Day | undefined {
  const { channels, daysAhead = 0 } = sendingOf(reference, offer, kind);
  if (channels.length === 0) return undefined;
  const day =
    KINDS[kind].ahead?.counted === 'working' ? reference.calendar.shift(on, -daysAhead) : addDays(on, -daysAhead);
  return notBefore && notBefore > day ? notBefore : day;
}

/** Those whose day has come and that are not stale, so an outage drops only what is no longer of use. */
export function dueReminders(state: ContractState, reminders: readonly Reminder[]): Changes | undefined {
  const due = reminders.filter((reminder) => {
    const from = dayToRaise(state, reminder);
    return from && within(state.today, { from, to: reminder.until });
  });
  return notYetRaised(
    state.contract,
    due.map(({ kind, key, details, offer }) => ({ kind, key, details: { ...details, offer } })),
  );
}

export const reminderDays = (state: ContractState, reminders: readonly Reminder[]): Day[] =>
  reminders.filter(({ key }) => !state.contract.told.has(key)).flatMap((one) => dayToRaise(state, one) ?? []);

import { addDays, type Day, within } from '../base/days/day.ts';
import type { Notification } from '../catalog/messages/kinds.ts';
import { KINDS, type MessageKind } from '../catalog/messages/kinds.ts';
import { sendingOf } from '../catalog/messages/setting.ts';
import type { Postings } from './decision.ts';
import { untold } from './notifications.ts';
import type { Dossier } from './state.ts';

/**
 * A message whose cause may pass. Rules list those whose cause stands, and the same list is asked twice: for what to
 * raise, and again just before each is sent.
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
export function dayToRaise({ reference }: Dossier, { kind, offer, on, notBefore }: Reminder): Day | undefined {
  const { channels, daysAhead = 0 } = sendingOf(reference, offer, kind);
  if (channels.length === 0) return undefined;
  const day =
    KINDS[kind].ahead?.counted === 'working' ? reference.calendar.shift(on, -daysAhead) : addDays(on, -daysAhead);
  return notBefore && notBefore > day ? notBefore : day;
}

/** Those whose day has come and that are not stale, so an outage drops only what is no longer of use. */
export function dueReminders(dossier: Dossier, reminders: readonly Reminder[]): Postings | undefined {
  const due = reminders.filter((reminder) => {
    const from = dayToRaise(dossier, reminder);
    return from && within(dossier.today, { from, to: reminder.until });
  });
  return untold(
    dossier.contract,
    due.map(({ kind, key, details, offer }) => ({ kind, key, details: { ...details, offer } })),
  );
}

export const reminderDays = (dossier: Dossier, reminders: readonly Reminder[]): Day[] =>
  reminders.filter(({ key }) => !dossier.contract.told.has(key)).flatMap((one) => dayToRaise(dossier, one) ?? []);

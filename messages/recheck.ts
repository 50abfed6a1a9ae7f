import { within } from '../rules/base/days/day.ts';
import type { Month } from '../rules/base/days/month.ts';
import { actOf, actReminders } from '../rules/billing/periods/acts.ts';
import type { LoadedPeriod } from '../rules/billing/periods/period.ts';
import { periodReminders } from '../rules/billing/periods/reminders.ts';
import type { Details, Notification } from '../rules/catalog/messages/kinds.ts';
import { kindOf, type MessageKind } from '../rules/catalog/messages/kinds.ts';
import { isCancelled } from '../rules/contract/account/account.ts';
import { eventsOf, type Recorded } from '../rules/contract/event.ts';
import { eventKey, stillAsked } from '../rules/contract/notifications.ts';
import type { Reminder } from '../rules/contract/reminder.ts';
import type { Dossier } from '../rules/contract/state.ts';
import { connectionOf } from '../rules/lifecycle/collection/disconnection.ts';
import { paidOffNotices, paymentReminders } from '../rules/lifecycle/collection/reminders.ts';
import { openBreach } from '../rules/lifecycle/ending/grounds.ts';
import { termReminders } from '../rules/lifecycle/ending/term-reminders.ts';
import { checkReminders } from '../rules/lifecycle/joining/check.ts';
import { applicantOf, eligibility } from '../rules/lifecycle/joining/criteria.ts';

interface Present {
  dossier: Dossier;
  loadPeriod(month: Month): Promise<LoadedPeriod>;
}

type Check = (message: Notification, present: Present) => Promise<Details | undefined>;

const among =
  (standing: (present: Present, message: Notification) => Reminder[] | Promise<Reminder[]>): Check =>
  async (message, present) => {
    const reminder = (await standing(present, message)).find(({ key }) => key === message.key);
    const isFresh = reminder && within(present.dossier.today, { to: reminder.until });
    return isFresh ? { ...message.details, ...reminder.details } : undefined;
  };

const onlyWhile =
  (holds: (dossier: Dossier, details: Details) => unknown): Check =>
  async ({ details }, { dossier }) =>
    holds(dossier, details) ? details : undefined;

const ofPayment = among(({ dossier }) => paymentReminders(dossier));
const ofAct = among(({ dossier }) => actReminders(dossier));
const ofTerm = among(({ dossier }) => termReminders(dossier));
const ofPeriod = among(async ({ loadPeriod }, { details }) =>
  periodReminders(await loadPeriod(details.month as Month)),
);

/** It is its own event that must stand: another notice may have been given since, with other days. */
const ofEventAmong =
  (standing: (dossier: Dossier) => Recorded[]): Check =>
  async ({ key, details }, { dossier }) =>
    standing(dossier).some((event) => eventKey(event) === key) ? details : undefined;

const ofEnding = ofEventAmong(({ life }) => life.endings);
const ofBreach = ofEventAmong((dossier) => {
  const oldest = openBreach(dossier);
  return oldest ? eventsOf(dossier.contract, 'breach-noticed').filter(({ seq }) => seq >= oldest.seq) : [];
});
const ofWarning = ofEventAmong((dossier) =>
  connectionOf(dossier).state === 'connected' ? [] : eventsOf(dossier.contract, 'disconnection-warned').slice(-1),
);

const ofInvoice: Check = async ({ details }, { dossier }) => {
  const invoice = dossier.contract.invoices.find(({ id }) => id === details.invoiceId);
  return invoice && !isCancelled(invoice, dossier.life) ? { ...details, ...stillAsked(dossier, invoice) } : undefined;
};

const CHECKS: Partial<Record<MessageKind, Check>> = {
  'payment-due': ofPayment,
  'payment-overdue': ofPayment,
  'act-due': ofAct,
  // It carries the act, which the consumer needs even after its last day.
  'act-to-sign': onlyWhile((dossier, { month }) => actOf(dossier, month as Month)?.status === 'issued'),
  'term-ending': ofTerm,
  'prolongation-due': ofTerm,
  'plan-due': ofPeriod,
  'volume-due': ofPeriod,
  'volume-change': ofPeriod,
  'readings-due': ofPeriod,
  'invoice-due-out': ofPeriod,
  'notice-paid-off': among(({ dossier }) => paidOffNotices(dossier)),
  'check-closing': among(async ({ dossier }) =>
    checkReminders(dossier, (await eligibility(dossier.offer, applicantOf(dossier))).unknown),
  ),

  'termination-notice': ofEnding,
  'no-prolongation': ofEnding,
  'notice-received': ofEnding,
  breach: ofBreach,
  'disconnection-warning': ofWarning,
  invoice: ofInvoice,
  'payment-received': onlyWhile(({ contract }, { paymentId }) =>
    contract.payments.some(({ id, reversal }) => id === paymentId && !reversal),
  ),
};

/** A message about a contract as it would be raised today, or nothing if its cause or its day has passed. */
export async function recheck(message: Notification, load: () => Promise<Present>): Promise<Details | undefined> {
  const check = CHECKS[kindOf(message)];
  return check ? check(message, await load()) : message.details;
}

import type { Claim } from '../account/ledger.ts';
import type { Notification, Postings, Round } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import { untold } from '../contracts/notifications.ts';
import { addDays, type Day, within } from '../days/day.ts';
import { uah } from '../money/amounts.ts';

const REMINDER_WORKING_DAYS = 2;

const unpaidClaims = ({ account }: Dossier): Claim[] => account.claims.filter(({ unpaid }) => unpaid.gt(0));
const reminderDay = ({ reference }: Dossier, { dueOn }: Claim): Day =>
  reference.calendar.shift(dueOn, -REMINDER_WORKING_DAYS);

function about(kind: string, { invoice, position, dueOn, unpaid }: Claim): Notification {
  const details = { invoiceId: invoice.id, number: invoice.number, dueOn, unpaid: uah(unpaid) };
  return { kind, key: `${kind}:${invoice.id}:${position}:${dueOn}`, details };
}

/** A reminder that an outage has carried past the due date is dropped. */
export function remindOfPayment(dossier: Dossier, { unseenFrom }: Round): Postings | undefined {
  const due = unpaidClaims(dossier).filter((claim) => {
    const day = reminderDay(dossier, claim);
    return (
      claim.invoice.issuedOn < day &&
      within(day, { from: unseenFrom, to: dossier.today }) &&
      dossier.today <= claim.dueOn
    );
  });
  return untold(
    dossier.contract,
    due.map((claim) => about('payment-due', claim)),
  );
}

export function announceOverdue(dossier: Dossier): Postings | undefined {
  const overdue = unpaidClaims(dossier).filter(({ dueOn }) => dueOn < dossier.today);
  return untold(
    dossier.contract,
    overdue.map((claim) => about('payment-overdue', claim)),
  );
}

export const reminderDays = (dossier: Dossier): Day[] =>
  unpaidClaims(dossier).flatMap((claim) => [reminderDay(dossier, claim), addDays(claim.dueOn, 1)]);

import { addDays, type Day } from '../../base/days/day.ts';
import { uah } from '../../base/money/amounts.ts';
import { sendingChangedOn } from '../../catalog/messages/setting.ts';
import type { Claim } from '../../contract/account/ledger.ts';
import type { Postings, Round } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import { isBeforeTakeover, isRunning } from '../../contract/lifecycle.ts';
import { accountFor } from '../../contract/notifications.ts';
import { dayToRaise, dueReminders, type Reminder } from '../../contract/reminder.ts';
import type { Dossier } from '../../contract/state.ts';
import { connectionOf } from './disconnection.ts';

const unpaidClaims = ({ account }: Dossier): Claim[] => account.claims.filter(({ unpaid }) => unpaid.gt(0));

/** The consumer is not told of arrears that arose before Strum had the contract. */
export const claimsToTellOf = (dossier: Dossier): Claim[] =>
  unpaidClaims(dossier).filter(({ dueOn }) => !isBeforeTakeover(dossier.life, dueOn));

function about(kind: 'payment-due' | 'payment-overdue', dossier: Dossier, { invoice, position, dueOn, unpaid }: Claim) {
  const details = {
    invoiceId: invoice.id,
    number: invoice.number,
    dueOn,
    unpaid: uah(unpaid),
    account: accountFor(dossier, invoice),
  };
  return { kind, key: `${kind}:${invoice.id}:${position}:${dueOn}`, details, offer: dossier.offer.id };
}

function beforeDueDate(dossier: Dossier, claim: Claim): Reminder {
  // More days ahead can put a reminder's day in the past. It then goes on the day after the change.
  const changedOn = sendingChangedOn(dossier.reference, dossier.offer.id, 'payment-due');
  const notBefore = changedOn && claim.invoice.issuedOn < changedOn ? addDays(changedOn, 1) : undefined;
  return { ...about('payment-due', dossier, claim), on: claim.dueOn, notBefore, until: claim.dueOn };
}

const afterDueDate = (dossier: Dossier, claim: Claim): Reminder => ({
  ...about('payment-overdue', dossier, claim),
  on: addDays(claim.dueOn, 1),
});

export const paymentReminders = (dossier: Dossier): Reminder[] =>
  claimsToTellOf(dossier).flatMap((claim) => [beforeDueDate(dossier, claim), afterDueDate(dossier, claim)]);

/** It goes only if the instalment is unpaid as its day starts: an invoice of that day is reminder enough. */
export function remindOfPayment(dossier: Dossier, { unseenFrom }: Round): Postings | undefined {
  const due = unpaidClaims(dossier).flatMap((claim) => {
    const reminder = beforeDueDate(dossier, claim);
    const day = dayToRaise(dossier, reminder);
    return day && claim.invoice.issuedOn < day && day >= unseenFrom ? [reminder] : [];
  });
  return dueReminders(dossier, due);
}

export const announceOverdue = (dossier: Dossier): Postings | undefined =>
  dueReminders(
    dossier,
    claimsToTellOf(dossier).map((claim) => afterDueDate(dossier, claim)),
  );

/** Tasks and sanctions start on these days, whether or not a message goes. */
export const overdueDays = (dossier: Dossier): Day[] => unpaidClaims(dossier).map(({ dueOn }) => addDays(dueOn, 1));

/** A notice stands until it is withdrawn, and a disconnection may have been ordered, so staff must hear of these. */
export function paidOffNotices(dossier: Dossier): Reminder[] {
  const { contract, life, offer } = dossier;
  if (!isRunning(life)) return [];
  const paidOff = (notice: string, { seq, on }: { seq: number; on: Day }, takesEffectOn: Day): Reminder => {
    const details = { notice, noticeOn: on, takesEffectOn };
    return { kind: 'notice-paid-off', key: `paid-off:${seq}`, details, offer: offer.id, on };
  };
  const { ending } = life;
  const isForDebt = ending?.type === 'supplier-notice' && ending.ground === 'overdue';
  const warning = eventsOf(contract, 'disconnection-warned', 'disconnected', 'reconnected').at(-1);
  return [
    ...(isForDebt && !unpaidClaims(dossier).some(({ dueOn }) => dueOn < ending.on)
      ? [paidOff('termination', ending, ending.endsOn)]
      : []),
    ...(warning?.type === 'disconnection-warned' && connectionOf(dossier).state === 'connected'
      ? [paidOff('disconnection', warning, warning.disconnectFrom)]
      : []),
  ];
}

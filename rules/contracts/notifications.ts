import { accountOf } from '../account/account.ts';
import type { Invoice } from '../account/invoice.ts';
import type { Payment } from '../account/payment.ts';
import type { Notification } from '../messages/message.ts';
import { uah } from '../money/amounts.ts';
import type { Contract, Received } from './contract.ts';
import type { Postings } from './decision.ts';
import type { Dossier } from './dossier.ts';
import type { ContractEvent, Recorded } from './event.ts';

/** The messages among these that have not been raised yet, or nothing. */
export function untold({ told }: Contract, notifications: readonly Notification[]): Postings | undefined {
  const fresh = [...new Map(notifications.map((one) => [one.key, one])).values()].filter(({ key }) => !told.has(key));
  return fresh.length > 0 ? { notifications: fresh } : undefined;
}

/** They ask only for what credit leaves unpaid. `dossier` does not hold the invoices yet. */
export function invoiceNotifications({ contract, life, today }: Dossier, issued: readonly Invoice[]): Notification[] {
  if (issued.length === 0) return [];
  const { claims } = accountOf({ ...contract, invoices: [...contract.invoices, ...issued] }, life, today);
  return issued.map(({ id, number, kind, month, payable }) => {
    const instalments = claims
      .filter(({ invoice, unpaid }) => invoice.id === id && unpaid.gt(0))
      .map(({ dueOn, unpaid }) => ({ dueOn, amount: uah(unpaid) }));
    const details = { invoiceId: id, number, invoiceKind: kind, month, payable, instalments };
    return { kind: 'invoice', key: `invoice:${id}`, details };
  });
}

export function applicationNotification({ checkEndsOn, application }: Received): Notification {
  const details = { checkEndsOn, supplyFrom: application.supplyFrom };
  return { kind: 'application-received', key: 'application-received', details };
}

export function paymentNotification({ id, amount, paidOn }: Pick<Payment, 'id' | 'amount' | 'paidOn'>): Notification {
  return { kind: 'payment-received', key: `payment:${id}`, details: { paymentId: id, amount, paidOn } };
}

export function eventMessage(event: ContractEvent): Omit<Notification, 'key'> | undefined {
  switch (event.type) {
    case 'breach-noticed':
      return { kind: 'breach', details: { reason: event.reason, cureBy: event.cureBy } };
    case 'supplier-notice':
      return { kind: 'termination-notice', details: { ground: event.ground, endsOn: event.endsOn } };
    case 'consumer-notice':
      return { kind: 'notice-received', details: { reason: event.reason, endsOn: event.endsOn } };
    case 'voided':
      return { kind: event.type, details: { cause: event.cause, endsOn: event.endsOn } };
    case 'no-prolongation':
    case 'addendum':
      return { kind: event.type, details: { endsOn: event.endsOn } };
    case 'notice-withdrawn':
      return { kind: event.type, details: {} };
    case 'offer-changed':
      return { kind: event.type, details: { offer: event.offer, fromMonth: event.fromMonth } };
    case 'disconnection-warned':
      return { kind: 'disconnection-warning', details: { disconnectFrom: event.disconnectFrom } };
    default:
      return undefined;
  }
}

/** A notice counts from its day, so its message is stored in the transaction that records it. */
export function eventNotifications(event: Recorded): Notification[] {
  const content = eventMessage(event);
  return content ? [{ ...content, key: `event:${event.seq}` }] : [];
}

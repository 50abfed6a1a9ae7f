import type { Invoice } from '../account/invoice.ts';
import type { Payment } from '../account/payment.ts';
import type { Notification } from '../messages/message.ts';
import type { Contract, Received } from './contract.ts';
import type { Postings } from './decision.ts';
import type { ContractEvent, Recorded } from './event.ts';

/** The messages among these that have not been raised yet, or nothing. */
export function untold({ told }: Contract, notifications: readonly Notification[]): Postings | undefined {
  const fresh = [...new Map(notifications.map((one) => [one.key, one])).values()].filter(({ key }) => !told.has(key));
  return fresh.length > 0 ? { notifications: fresh } : undefined;
}

export function invoiceNotification({ id, number, kind, month, payable, instalments }: Invoice): Notification {
  const asked = instalments.map(({ dueOn, amount }) => ({ dueOn, amount }));
  return {
    kind: 'invoice',
    key: `invoice:${id}`,
    details: { invoiceId: id, number, invoiceKind: kind, month, payable, instalments: asked },
  };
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

export const eventKey = ({ seq }: Pick<Recorded, 'seq'>): string => `event:${seq}`;

/** A notice counts from its day, so its message is stored in the transaction that records it. */
export function eventNotifications(event: Recorded): Notification[] {
  const content = eventMessage(event);
  return content ? [{ ...content, key: eventKey(event) }] : [];
}

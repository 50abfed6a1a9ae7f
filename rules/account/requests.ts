import type { Postings } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import type { RequestOf } from '../contracts/event-request.ts';
import { decimal, isPositive, sumUah, type Uah } from '../money/amounts.ts';
import { conflict, invalid } from '../refusal.ts';
import { unpaidOf } from './account.ts';
import { dueDate } from './due-date.ts';
import type { Invoice } from './invoice.ts';
import type { PaymentRequest } from './payment.ts';

function invoiceNamed({ contract }: Dossier, invoiceId: string): Invoice {
  const invoice = contract.invoices.find(({ id }) => id === invoiceId);
  if (invoice) return invoice;
  throw invalid('invoiceId', `is not an invoice of contract ${contract.application.number}: take an id from its list.`);
}

function refuseAbove(amount: Uah, limit: Uah, what: string): void {
  if (!isPositive(limit)) throw conflict(`There is no ${what}: look at the contract's account first.`);
  if (decimal(amount).gt(limit)) throw invalid('amount', `${amount} is above the ${what}: enter ${limit} or less.`);
}

export function checkPayment(dossier: Dossier, { paidOn, invoiceId }: PaymentRequest): void {
  if (paidOn > dossier.today) throw invalid('paidOn', `${paidOn} is yet to come: give the day on the bank statement.`);
  if (invoiceId) invoiceNamed(dossier, invoiceId);
}

export function recordReceipt(dossier: Dossier, request: RequestOf<'invoice-received'>): Postings {
  const { month, issuedOn, instalments } = invoiceNamed(dossier, request.invoiceId);
  if (request.receivedOn < issuedOn || request.receivedOn > dossier.today) {
    throw invalid('receivedOn', `must be from the day of issue, ${issuedOn}, to today, ${dossier.today}.`);
  }
  const dueOn = instalments.map(({ due }) => dueDate(dossier, month, due, issuedOn, request.receivedOn));
  return { events: [{ ...request, dueOn }] };
}

export function requestRefund({ offer }: Dossier, request: RequestOf<'refund-requested'>): Postings {
  if (!offer.payments.refundOnRequest) {
    throw conflict('This offer carries an overpayment forward until the contract ends: it is refunded then.');
  }
  return { events: [request] };
}

export function payRefund({ account }: Dossier, request: RequestOf<'refund-paid'>): Postings {
  refuseAbove(request.amount, account.refundDue, 'refund due');
  return { events: [request] };
}

export function transferCredit(dossier: Dossier, request: RequestOf<'credit-transferred'>): Postings {
  const { account } = dossier;
  const { id } = invoiceNamed(dossier, request.invoiceId);
  refuseAbove(request.amount, unpaidOf(account, id), 'unpaid part of that invoice');
  refuseAbove(request.amount, sumUah([account.credit, account.refundDue]), 'credit to transfer');
  return { events: [request] };
}

export function writeOffDebt(dossier: Dossier, request: RequestOf<'debt-written-off'>): Postings {
  const unpaid = unpaidOf(dossier.account, invoiceNamed(dossier, request.invoiceId).id);
  const amount = request.amount ?? unpaid;
  refuseAbove(amount, unpaid, 'unpaid part of that invoice');
  return { events: [{ ...request, amount }] };
}

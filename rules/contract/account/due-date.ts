import type { Calendar } from '../../base/days/calendar.ts';
import { resolveDate } from '../../base/days/date-expression.ts';
import type { Day } from '../../base/days/day.ts';
import type { Month } from '../../base/days/month.ts';
import { isPositive, type Uah, ZERO_UAH } from '../../base/money/amounts.ts';
import type { Offer } from '../../catalog/offer/offer.ts';
import type { Working } from '../../formula/pricing/working.ts';
import type { ContractState } from '../state.ts';
import type { Basis, Instalment, NewInvoice } from './invoice.ts';

/** A payment date on or before the day of issue gives way to the offer's general term, counted from receipt. */
export function paymentDay(
  terms: Pick<Offer['payments'], 'due' | 'moveOffDaysOff'>,
  calendar: Calendar,
  { month, due, issuedOn, receivedOn = issuedOn }: { month: Month; due: string; issuedOn: Day; receivedOn?: Day },
): Day {
  const resolve = (expression: string): Day =>
    resolveDate(expression, { M: month, receipt: receivedOn }, calendar, terms.moveOffDaysOff);
  const day = resolve(due);
  return day > issuedOn ? day : resolve(terms.due);
}

export function dueDate(state: ContractState, month: Month, due: string, issuedOn: Day, receivedOn?: Day): Day {
  return paymentDay(state.offerOf(month).payments, state.reference.calendar, { month, due, issuedOn, receivedOn });
}

/** The instalment of an invoice issued today. An amount that is not positive has none. */
export function instalmentsFor(state: ContractState, month: Month, amount: Uah, offerDate?: string): Instalment[] {
  const due = offerDate ?? state.offerOf(month).payments.due;
  return isPositive(amount) ? [{ amount, due, dueOn: dueDate(state, month, due, state.today) }] : [];
}

/** Fines, exit fees and sanctions bear no VAT, and are due on the offer's general term. */
export function invoiceWithoutVat(
  state: ContractState,
  content: { kind: 'fine' | 'exit-fee' | 'sanctions'; month: Month; total: Uah; basis: Basis; working: Working },
): NewInvoice {
  const { month, total } = content;
  const instalments = instalmentsFor(state, month, total);
  return { ...content, kwh: null, price: null, net: total, vat: ZERO_UAH, payable: total, instalments };
}

import type { Dossier } from '../contracts/dossier.ts';
import { resolveDate } from '../days/date-expression.ts';
import type { Day } from '../days/day.ts';
import type { Month } from '../days/month.ts';
import { isPositive, type Uah, ZERO_UAH } from '../money/amounts.ts';
import type { Working } from '../pricing/working.ts';
import type { Basis, Instalment, NewInvoice } from './invoice.ts';

/** A payment date on or before the day of issue gives way to the offer's general term, counted from receipt. */
export function dueDate(dossier: Dossier, month: Month, due: string, issuedOn: Day, receivedOn = issuedOn): Day {
  const { payments } = dossier.offerOf(month);
  const resolve = (expression: string): Day =>
    resolveDate(expression, { M: month, receipt: receivedOn }, dossier.reference.calendar, payments.moveOffDaysOff);
  const day = resolve(due);
  return day > issuedOn ? day : resolve(payments.due);
}

/** The instalment of an invoice issued today. An amount that is not positive has none. */
export function instalmentsFor(dossier: Dossier, month: Month, amount: Uah, offerDate?: string): Instalment[] {
  const due = offerDate ?? dossier.offerOf(month).payments.due;
  return isPositive(amount) ? [{ amount, due, dueOn: dueDate(dossier, month, due, dossier.today) }] : [];
}

/** Fines, exit fees and sanctions bear no VAT, and are due on the offer's general term. */
export function invoiceWithoutVat(
  dossier: Dossier,
  content: { kind: 'fine' | 'exit-fee' | 'sanctions'; month: Month; total: Uah; basis: Basis; working: Working },
): NewInvoice {
  const { month, total } = content;
  const instalments = instalmentsFor(dossier, month, total);
  return { ...content, kwh: null, price: null, net: total, vat: ZERO_UAH, payable: total, instalments };
}

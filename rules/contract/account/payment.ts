import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { PositiveUah, type Uah } from '../../base/money/amounts.ts';
import { Id, line, Reason } from '../../base/text.ts';
export const NewPayment = z.strictObject({
  reference: line(200).describe("The bank's own id of the payment, unique in the installation."),
  documentNumber: line(60).optional().describe("The number of the payer's order. It may repeat."),
  paidOn: Day,
  amount: PositiveUah,
  invoiceId: Id.optional(),
  invoiceIds: z.array(Id).max(100).optional().describe('Further invoices that it pays, in this order.'),
});
export type NewPayment = z.infer<typeof NewPayment>;

export const PaymentRequest = NewPayment.extend({ contractId: Id });
export type PaymentRequest = z.infer<typeof PaymentRequest>;

export const PaymentCorrection = NewPayment.omit({ reference: true }).extend({ reason: Reason });

export interface Payment {
  id: string;
  seq: number;
  reference: string;
  documentNumber: string | null;
  paidOn: Day;
  recordedOn: Day;
  amount: Uah;
  /** The first of `invoiceIds`. */
  invoiceId: string | null;
  /** The invoices that it names, in the order in which it pays them. */
  invoiceIds: string[];
  reversal: { on: Day; reason: string } | null;
  /** A payment is moved, restored or corrected by a new one, which keeps its reference. */
  replacedBy: { id: string; contractId: string; contractNumber: string } | null;
}

export const invoicesNamedBy = ({
  invoiceId,
  invoiceIds = [],
}: Pick<NewPayment, 'invoiceId' | 'invoiceIds'>): string[] => [
  ...new Set(invoiceId ? [invoiceId, ...invoiceIds] : invoiceIds),
];

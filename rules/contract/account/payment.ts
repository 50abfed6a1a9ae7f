import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { PositiveUah, type Uah } from '../../base/money/amounts.ts';
import { Id, line } from '../../base/text.ts';

export const PaymentRequest = z.strictObject({
  contractId: Id,
  reference: line(200),
  paidOn: Day,
  amount: PositiveUah,
  invoiceId: Id.optional(),
});
export type PaymentRequest = z.infer<typeof PaymentRequest>;

export interface Payment {
  id: string;
  seq: number;
  reference: string;
  paidOn: Day;
  recordedOn: Day;
  amount: Uah;
  invoiceId: string | null;
  reversal: { on: Day; reason: string } | null;
}

import { z } from 'zod';
import { LineState } from '../../imports/bank/assignment.ts';
import { Day } from '../../rules/base/days/day.ts';
import { Uah } from '../../rules/base/money/amounts.ts';
import { Words } from '../../rules/base/text.ts';
import { Status } from '../../rules/contract/lifecycle.ts';
import { OfContract } from '../queries.ts';
import { PaymentView } from './records.ts';

export const LineRow = z.object({
  id: z.string(),
  number: z.number(),
  importId: z.string(),
  fileRow: z.number(),
  paidOn: Day,
  amount: Uah,
  account: z.string(),
  payer: z.string(),
  code: z.string(),
  document: z.string(),
  purpose: z.string(),
  state: LineState,
  unassigned: Uah,
  doubt: Words.nullable().describe('Why it came to the queue.'),
  dismissed: Uah.nullable(),
  reason: z.string().nullable().describe('Why it was dismissed.'),
});
export type LineRow = z.infer<typeof LineRow>;

const LinePayment = OfContract.extend({
  id: z.string(),
  reference: z.string(),
  paidOn: Day,
  amount: Uah,
  invoiceId: z.string().nullable(),
  invoiceNumber: z.string().nullable(),
  reversedOn: Day.nullable(),
  ...PaymentView.pick({ documentNumber: true, replacedBy: true }).shape,
});
export type LinePayment = z.infer<typeof LinePayment>;

const Suggestion = OfContract.extend({
  status: Status,
  debt: Uah,
  invoice: z.object({ id: z.string(), number: z.string(), unpaid: Uah }).nullable(),
  reasons: z.array(Words),
});
export type Suggestion = z.infer<typeof Suggestion>;

export const LineView = LineRow.extend({
  payments: z.array(LinePayment),
  suggestions: z.array(Suggestion).describe('The likeliest first.'),
  lookAlikes: z.array(LinePayment).describe('Payments entered by hand that may be this money.'),
});
export type LineView = z.infer<typeof LineView>;

import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { PositiveUah, Quantity } from '../../base/money/amounts.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { ConsumerKind } from '../../catalog/parties/consumer.ts';
import type { Reference } from '../../catalog/reference/reference.ts';
import type { SanctionsTable } from '../../contract/account/sanctions-table.ts';
import { isMissing } from '../../formula/value.ts';
import { sanctionsOn, suspensionsFor } from './calculate.ts';

export const CalculatorRequest = z.strictObject({
  amount: PositiveUah,
  dueOn: Day,
  through: Day,
  payments: z
    .array(z.strictObject({ paidOn: Day, amount: PositiveUah }))
    .max(300)
    .default([]),
  countPaymentDay: z.boolean().default(false),
  wholeDelay: z.boolean().default(false),
  interestPercent: Quantity.default('3'),
  roundIndex: z.boolean().default(false),
  consumerKind: ConsumerKind.default('business'),
});

/** All three kinds on one debt, with the penalty at twice the NBU rate and every index that is stored. */
export function calculateSanctions(request: z.infer<typeof CalculatorRequest>, reference: Reference): SanctionsTable {
  const { amount, dueOn, through, consumerKind, countPaymentDay, wholeDelay, interestPercent, roundIndex } = request;
  if (through < dueOn) {
    throw invalid(
      'through',
      `${through} is before the due date: give ${dueOn} or later.`,
      `${through} — це раніше за строк оплати: вкажіть ${dueOn} або пізніший день.`,
    );
  }
  const payments = request.payments.map((payment) => ({ on: payment.paidOn, amount: payment.amount }));
  const table = sanctionsOn(
    { amount, dueOn, through, payments, consumerKind, pauses: suspensionsFor(reference.law, consumerKind) },
    {
      penalty: { nbuRateTimes: '2', countPaymentDay, wholeDelay },
      interestPercent,
      inflation: { roundIndex, indexOf: (month) => reference.cpi.ofMonth(month) },
    },
    reference,
  );
  if (isMissing(table)) throw conflict(table.text);
  return table;
}

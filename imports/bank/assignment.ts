import { z } from 'zod';
import { fault } from '../../rules/base/language.ts';
import { decimal, isPositive, PositiveUah, sumUah, type Uah } from '../../rules/base/money/amounts.ts';
import { conflict, invalid } from '../../rules/base/refusal.ts';
import { Id } from '../../rules/base/text.ts';
import type { Payment } from '../../rules/contract/account/payment.ts';

/** `open` while some of its money is neither a payment nor dismissed. */
export const LineState = z.enum(['open', 'assigned', 'dismissed']);
export type LineState = z.infer<typeof LineState>;

export const Assignment = z.strictObject({
  parts: z
    .array(z.strictObject({ contractId: Id, invoiceId: Id.optional(), amount: PositiveUah }))
    .min(1, fault('must name at least one contract', 'має містити щонайменше один договір'))
    .max(100),
  basedOn: PositiveUah.describe('The `unassigned` that was read, so that a request which is sent twice pays once.'),
});
export type Assignment = z.infer<typeof Assignment>;

export function refuseSettled(unassigned: Uah): void {
  if (isPositive(unassigned)) return;
  throw conflict(
    'None of this line’s money is left to decide on. To move it, reverse its payment or take back its dismissal.',
    'У цьому рядку не залишилося нерознесених коштів. Щоб перенести їх, сторнуйте платіж або скасуйте відхилення.',
  );
}

function refuseAbove(unassigned: Uah, amount: Uah, field: string): void {
  if (decimal(amount).lte(unassigned)) return;
  throw invalid(
    field,
    `${amount} UAH is more than the ${unassigned} UAH that is left of the line: lower it.`,
    `${amount} грн — це більше, ніж ${unassigned} грн, що залишилися в рядку: зменште суму.`,
  );
}

export function checkAssignment(unassigned: Uah, { parts, basedOn }: Assignment): void {
  refuseSettled(unassigned);
  if (basedOn !== unassigned) {
    throw conflict(
      `The line has changed since it was read, and ${unassigned} UAH is left of it: look at it again.`,
      `Рядок змінився, відколи його відкрили, і в ньому залишилося ${unassigned} грн: перегляньте його ще раз.`,
    );
  }
  refuseAbove(unassigned, sumUah(parts.map(({ amount }) => amount)), 'parts');
}

/** `takenBy` is the number of the line that already stands behind the payment. */
export function checkRecorded(unassigned: Uah, payment: Payment, takenBy: number | undefined): void {
  refuseSettled(unassigned);
  if (payment.reversal) {
    throw conflict(
      'is reversed: assign the line, or dismiss it.',
      'сторновано: рознесіть рядок або відхиліть його.',
      'paymentId',
    );
  }
  if (takenBy !== undefined) {
    throw conflict(
      `is the payment of line ${takenBy}. If this line repeats that one, dismiss it.`,
      `це платіж із рядка ${takenBy}. Якщо цей рядок повторює той, відхиліть його.`,
      'paymentId',
    );
  }
  refuseAbove(unassigned, payment.amount, 'paymentId');
}

import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { Month } from '../../base/days/month.ts';
import { PositiveUah, UahOrZero, UnitPrice } from '../../base/money/amounts.ts';
import { line } from '../../base/text.ts';
import { ConsumerDetails } from '../../catalog/parties/details.ts';

/** What is still unpaid of one invoice of the old system. */
export const OpeningDebt = z.strictObject({
  number: line(60),
  /** Fines and exit fees count as sanctions: like those, they bear none themselves. */
  kind: z.enum(['energy', 'sanctions']).default('energy'),
  month: Month,
  issuedOn: Day,
  instalments: z
    .array(z.strictObject({ dueOn: Day, amount: PositiveUah }))
    .min(1)
    .max(12),
});
export type OpeningDebt = z.infer<typeof OpeningDebt>;

/** How a running contract stood in the old system when Strum took it over. */
export const Takeover = z.strictObject({
  /** The first month that Strum bills. */
  firstMonth: Month,
  signedOn: Day.optional(),
  /** The debts and the credit are as that day ended, so they hold every payment through it. */
  balanceOn: Day,
  debts: z.array(OpeningDebt).max(500).default([]),
  credit: UahOrZero.optional(),
  /** Left out, the old system is taken to have billed them through the eve of the takeover. */
  sanctionsThrough: Day.optional(),
  lastPrice: UnitPrice.optional(),
  /** The cost of the month before the first, with VAT. */
  lastTotal: UahOrZero.optional(),
  /** What an application does not say of the consumer. */
  details: ConsumerDetails.pick({ address: true, vatNumber: true, iban: true }).default({}),
});
export type Takeover = z.infer<typeof Takeover>;

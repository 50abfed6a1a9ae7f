import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { isPositive, Uah } from '../../rules/base/money/amounts.ts';
import type { SupplierDetails } from '../../rules/catalog/parties/details.ts';
import { accountOf, type Billed, transfersOf } from './billed.ts';
import { bankOf } from './parties.ts';

export const HowToPay = z.object({
  /** Null while the supplier has not entered the account that this invoice is paid into. No other will do. */
  payee: z.object({ name: z.string(), code: z.string(), iban: z.string(), bank: z.string().optional() }).nullable(),
  transfers: z.array(z.object({ dueOn: Day, amount: Uah, purpose: z.string() })),
});
export type HowToPay = z.infer<typeof HowToPay>;

/** The account and the words of the invoice's document, for what is still unpaid of each instalment. */
export function howToPay(billed: Billed, supplier: SupplierDetails | null): HowToPay {
  const account = accountOf(billed);
  const { iban, bank } = (supplier && account && bankOf(supplier, account)) ?? {};
  const transfers = transfersOf(billed)
    .filter(({ unpaid }) => isPositive(unpaid))
    .map(({ dueOn, unpaid, purpose }) => ({ dueOn, amount: unpaid, purpose }));
  return { payee: supplier && iban ? { name: supplier.name, code: supplier.code, iban, bank } : null, transfers };
}

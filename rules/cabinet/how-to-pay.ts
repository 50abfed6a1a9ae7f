import { z } from 'zod';
import { Day } from '../days/day.ts';
import { accountOf, type Billed, instalmentsWithVat, partOf } from '../documents/billed.ts';
import { bankOf } from '../documents/parties.ts';
import { paymentPurpose } from '../documents/payment-purpose.ts';
import { Uah, uah } from '../money/amounts.ts';
import type { SupplierDetails } from '../parties/details.ts';
import { vatPercentIn } from '../periods/charge-working.ts';

export const HowToPay = z.object({
  /** Null while the supplier has not entered the account that this invoice is paid into. No other will do. */
  payee: z.object({ name: z.string(), code: z.string(), iban: z.string(), bank: z.string().optional() }).nullable(),
  transfers: z.array(z.object({ dueOn: Day, amount: Uah, purpose: z.string() })),
});
export type HowToPay = z.infer<typeof HowToPay>;

/** The account and the words of the invoice's document, for what is still unpaid of each instalment. */
export function howToPay(billed: Billed, supplier: SupplierDetails | null): HowToPay {
  const { dossier, invoice } = billed;
  const account = accountOf(billed);
  const { iban, bank } = (supplier && account && bankOf(supplier, account)) ?? {};
  const claims = dossier.account.claims.filter((claim) => claim.invoice.id === invoice.id);
  const transfers = instalmentsWithVat(billed).flatMap((instalment, position) => {
    const claim = claims[position];
    if (!claim?.unpaid.gt(0)) return [];
    const amount = uah(claim.unpaid);
    const vat = { amount: partOf(instalment.vat, amount, instalment.amount), percent: vatPercentIn(invoice.working) };
    return { dueOn: claim.dueOn, amount, purpose: paymentPurpose(invoice, dossier.contract.application.number, vat) };
  });
  return { payee: supplier && iban ? { name: supplier.name, code: supplier.code, iban, bank } : null, transfers };
}

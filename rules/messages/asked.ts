import { type Invoice, isEnergy } from '../account/invoice.ts';
import type { Dossier } from '../contracts/dossier.ts';
import type { BankAccount } from '../documents/content.ts';
import { uah } from '../money/amounts.ts';
import type { Details } from './message.ts';

/** The special-regime account takes payment for energy alone. */
export const accountFor = (dossier: Dossier, invoice: Invoice): BankAccount =>
  isEnergy(invoice) ? dossier.offerOf(invoice.month).payments.account : 'current';

/** What an invoice's message asks for: nothing that credit or a payment has covered. */
export function stillAsked(dossier: Dossier, invoice: Invoice): Details {
  const open = dossier.account.claims.filter((claim) => claim.invoice.id === invoice.id && claim.unpaid.gt(0));
  return {
    instalments: open.map(({ dueOn, unpaid }) => ({ dueOn, amount: uah(unpaid) })),
    account: accountFor(dossier, invoice),
  };
}

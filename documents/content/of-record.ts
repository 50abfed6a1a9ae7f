import type { Day } from '../../rules/base/days/day.ts';
import { isSettlement } from '../../rules/contract/account/invoice.ts';
import { ContractState } from '../../rules/contract/state.ts';
import { actDocument } from './act.ts';
import type { Billed } from './billed.ts';
import type { NewDocument } from './content.ts';
import { invoiceDocument } from './invoice.ts';

export const documentsOfInvoice = (billed: Billed): NewDocument[] =>
  isSettlement(billed.invoice) ? [invoiceDocument(billed), actDocument(billed)] : [invoiceDocument(billed)];

/** The contract as it stood when an entry of its record was made. */
export function asRecorded({ contract, reference }: ContractState, seq: number, on: Day): ContractState {
  const soFar = <Entry extends { seq: number }>(entries: readonly Entry[]) => entries.filter((one) => one.seq <= seq);
  // A reversal has a day but no place in the order. One of the same day is taken to have come first.
  const payments = soFar(contract.payments).map((payment) =>
    payment.reversal && payment.reversal.on > on ? { ...payment, reversal: null } : payment,
  );
  const then = { ...contract, events: soFar(contract.events), invoices: soFar(contract.invoices), payments };
  return new ContractState(then, reference, on);
}

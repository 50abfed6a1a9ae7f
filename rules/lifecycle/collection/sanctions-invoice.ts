import { addMonths, firstDay, lastDay, monthOf } from '../../base/days/month.ts';
import { isZero, minusUah, sumUah } from '../../base/money/amounts.ts';
import { amountStep } from '../../billing/periods/charge-working.ts';
import { accruedThrough, billedSanctions, totalsOf } from '../../billing/sanctions/of-contract.ts';
import { SanctionKind } from '../../catalog/law/law.ts';
import { invoiceWithoutVat } from '../../contract/account/due-date.ts';
import type { NewInvoice } from '../../contract/account/invoice.ts';
import type { LastRun } from '../../contract/decision.ts';
import type { ContractState } from '../../contract/state.ts';
import { isMissing, type Missing } from '../../formula/value.ts';

/** On the 1st: what has accrued through the day before, less what was billed earlier, a line for each kind. */
export function sanctionsInvoice(state: ContractState, lastRun: LastRun): NewInvoice | Missing | undefined {
  const { contract, today, offer, reference } = state;
  const month = addMonths(monthOf(today), -1);
  const isDue = lastRun.unseenFrom <= firstDay(monthOf(today)) || lastRun.waitedForData;
  if (!isDue || contract.invoices.some((invoice) => invoice.kind === 'sanctions' && invoice.month === month))
    return undefined;

  const tables = accruedThrough(state, lastDay(month));
  if (isMissing(tables)) return tables;
  const [accrued, billed] = [totalsOf(tables), billedSanctions(state)];
  const line = (kind: SanctionKind) => minusUah(accrued[kind], billed[kind]);
  const lines = { penalty: line('penalty'), interest: line('interest'), inflation: line('inflation') };
  const total = sumUah(Object.values(lines));
  if (isZero(total)) return undefined;

  const working = {
    offer: offer.id,
    offerVersion: offer.version,
    clause: 'sanctions',
    rules: [`law: version ${reference.law.version}`],
    inputs: [],
    steps: SanctionKind.options.map((kind) => amountStep(kind, `${accrued[kind]} - ${billed[kind]}`, lines[kind])),
  };
  const basis = { lines, provisional: tables.some((table) => table.provisional) };
  return { ...invoiceWithoutVat(state, { kind: 'sanctions', month, total, basis, working }), sanctions: tables };
}

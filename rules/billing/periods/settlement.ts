import { present } from '../../base/invariant.ts';
import { decimal, isZero, kwh, minusUah, sumUah } from '../../base/money/amounts.ts';
import { instalmentsFor, invoiceWithoutVat } from '../../contract/account/due-date.ts';
import { isPrepayment, isSettlement, type NewInvoice } from '../../contract/account/invoice.ts';
import type { Changes } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import { withSteps } from '../../formula/pricing/working.ts';
import { isMissing, type Missing } from '../../formula/value.ts';
import { amountStep } from './charge-working.ts';
import { type Cost, costOf } from './cost.ts';
import { type LoadedPeriod, type Period, settledTotals } from './period.ts';
import type { RevisionOf } from './series-reader.ts';

/** Each fine less what has been billed of it. */
function fineInvoices({ state, month, invoices }: Period, cost: Cost): NewInvoice[] {
  return cost.fines.flatMap(({ id, amount, working }) => {
    const billed = sumUah(invoices.filter(({ basis }) => basis.fine === id).map(({ total }) => total));
    const total = minusUah(amount, billed);
    if (isZero(total)) return [];
    const worked = withSteps(working, [amountStep('total', `${amount} - ${billed}`, total)]);
    return [invoiceWithoutVat(state, { kind: 'fine', month, total, basis: { fine: id }, working: worked })];
  });
}

function withFinesAndWarnings(period: Period, cost: Cost, energy: NewInvoice[]): Changes {
  const { month } = period;
  return {
    invoices: [...energy, ...fineInvoices(period, cost)],
    notifications: cost.warnings
      .map((kind) => ({ kind, key: `warning:${kind}:${month}`, details: { month, kwh: cost.kwh } }))
      .filter(({ key }) => !period.state.contract.told.has(key)),
  };
}

/** The final invoice: its total is the whole cost, and it asks for what the advance and adjustments did not. */
export async function settlementOf(period: LoadedPeriod, revisionOf?: RevisionOf): Promise<Changes | Missing> {
  const { state, month, offer, invoices } = period;
  const cost = await costOf(period, revisionOf);
  if (isMissing(cost)) return cost;
  const { fines: _fines, warnings: _warnings, working, ...content } = cost;
  const billedAhead = sumUah(invoices.filter(isPrepayment).map((invoice) => invoice.payable));
  const payable = minusUah(cost.total, billedAhead);
  const final: NewInvoice = {
    kind: 'final',
    month,
    ...content,
    payable,
    instalments: instalmentsFor(state, month, payable, offer.finalInvoice.due),
    working: withSteps(working, [amountStep('payable', `${cost.total} - ${billedAhead}`, payable)]),
  };
  return withFinesAndWarnings(period, cost, [final]);
}

/** A period keeps the series values that it was settled on, until an operator confirms newer ones. */
export function settledRevisions({ state, month, invoices }: Period): RevisionOf {
  const confirmed = eventsOf(state.contract, 'rebilling-confirmed').findLast((event) => event.month === month);
  return (name) => {
    const pin = invoices.findLast((invoice) => isSettlement(invoice) && invoice.basis.pins?.[name])?.basis.pins?.[name];
    return pin && Math.max(pin.revision, confirmed?.revision ?? 0);
  };
}

/** Works out the cost afresh, and posts only its difference from what has been billed. */
export async function correctionOf(
  period: LoadedPeriod,
  revisionOf = settledRevisions(period),
): Promise<Changes | Missing> {
  const { state, month } = period;
  const cost = await costOf(period, revisionOf);
  if (isMissing(cost)) return cost;
  const billed = present(settledTotals(state, month), 'a final invoice');
  const volume = kwh(decimal(cost.kwh).minus(billed.kwh));
  const [net, vat] = [minusUah(cost.net, billed.net), minusUah(cost.vat, billed.vat)];
  if ([volume, net, vat].every(isZero)) return withFinesAndWarnings(period, cost, []);

  const total = sumUah([net, vat]);
  const correction: NewInvoice = {
    kind: 'correction',
    month,
    kwh: volume,
    price: cost.price,
    net,
    vat,
    total,
    payable: total,
    instalments: instalmentsFor(state, month, total),
    basis: cost.basis,
    working: withSteps(cost.working, [amountStep('payable', `${cost.total} - ${billed.total}`, total)]),
  };
  return withFinesAndWarnings(period, cost, [correction]);
}

/** What the newest series values would change in a settled period. Nothing is posted. */
export async function previewRebilling(period: LoadedPeriod): Promise<NewInvoice[] | Missing> {
  const changes = await correctionOf(period, () => undefined);
  return isMissing(changes) ? changes : (changes.invoices ?? []);
}

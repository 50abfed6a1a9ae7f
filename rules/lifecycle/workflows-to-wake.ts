import type { Month } from '../base/days/month.ts';
import type { InvoiceKind } from '../contract/account/invoice.ts';
import type { Postings } from '../contract/decision.ts';
import type { ContractEvent } from '../contract/event.ts';
import { isOver } from '../contract/lifecycle.ts';
import type { Dossier } from '../contract/state.ts';

/** One of a contract's workflows. A month stands for its billing period. */
export type Listener = 'contract' | 'collection' | Month;

/** A change of the account matters to collection, and to the contract once it is waiting to close. */
export const audienceOfMoney = ({ life }: Dossier): Listener[] =>
  isOver(life) ? ['collection', 'contract'] : ['collection'];

function monthsWithout({ contract }: Dossier, ...kinds: InvoiceKind[]): Month[] {
  const billed = new Set(contract.invoices.filter(({ kind }) => kinds.includes(kind)).map(({ month }) => month));
  return contract.openedMonths.filter((month) => !billed.has(month));
}

function audienceOfEvent(dossier: Dossier, event: ContractEvent): Listener[] {
  const collection: Listener[] =
    dossier.contract.invoices.length + dossier.contract.payments.length > 0 ? ['collection'] : [];
  switch (event.type) {
    case 'volume-declared':
      return dossier.life.status === 'checking' ? ['contract'] : [event.month];
    case 'inputs-given':
    case 'plan-spread':
    case 'rebilling-confirmed':
      return [event.month];
    case 'closed':
    case 'reopened':
      return collection;
    case 'correction-awaited':
    case 'correction-made':
    case 'act-signed':
    case 'act-objected':
    case 'invoice-received':
    case 'refund-requested':
    case 'refund-paid':
    case 'credit-transferred':
    case 'compensation-granted':
    case 'debt-written-off':
    case 'sanctions-claimed':
    case 'sanctions-waived':
    case 'disconnection-warned':
    case 'disconnected':
    case 'reconnected':
      return audienceOfMoney(dossier);
    default:
      return ['contract', ...collection, ...monthsWithout(dossier, 'final')];
  }
}

/** The workflows that the postings give work to. `dossier` already holds them. */
export function audienceOf(dossier: Dossier, postings: Postings): Listener[] {
  const { events = [], volumes = [], invoices = [], notifications = [] } = postings;
  const { openedMonths } = dossier.contract;
  const endsSupply = notifications.some(({ key }) => key === 'ended');
  const listeners = new Set<Listener>([
    ...events.flatMap((event) => audienceOfEvent(dossier, event)),
    ...volumes.map(({ month }) => month),
    ...(invoices.length > 0 ? audienceOfMoney(dossier) : []),
    // An advance may be waiting for this month's volume or price.
    ...(invoices.some(({ kind }) => kind === 'final') ? monthsWithout(dossier, 'advance', 'final') : []),
    ...(endsSupply ? (['collection', ...monthsWithout(dossier, 'final')] as const) : []),
  ]);
  return [...listeners].filter((listener) => ['contract', 'collection', ...openedMonths].includes(listener));
}

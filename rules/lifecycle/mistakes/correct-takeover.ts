import { say } from '../../base/language.ts';
import { isPositive, isZero, ZERO_UAH } from '../../base/money/amounts.ts';
import { conflict, invalid, Refusal } from '../../base/refusal.ts';
import { isCancelled } from '../../contract/account/account.ts';
import { type Basis, type Invoice, isOpening } from '../../contract/account/invoice.ts';
import type { Changes } from '../../contract/decision.ts';
import { type EventOf, eventsOf } from '../../contract/event.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { refuseRejected } from '../../contract/guards.ts';
import type { ContractState } from '../../contract/state.ts';
import { type OpeningInvoice, openingInvoices } from '../../contract/takeover/opening-balance.ts';
import type { OpeningDebt } from '../../contract/takeover/takeover.ts';
import { invoiceNamed } from '../account/requests.ts';
import { badDebts } from '../takeover/bad-dates.ts';
import { firstIssued } from './correct-application.ts';

function takeoverOf(state: ContractState): EventOf<'taken-over'> {
  refuseRejected(state);
  if (state.lifecycle.takeover) return state.lifecycle.takeover;
  throw conflict(
    'This contract began with an application, so it has no opening balance.',
    'Цей договір почався із заяви-приєднання, тож перенесеного сальдо він не має.',
  );
}

/** Those that no correction has replaced. */
export const openingDebtsOf = ({ contract, lifecycle }: ContractState): Invoice[] =>
  contract.invoices.filter((invoice) => isOpening(invoice) && !isCancelled(invoice, lifecycle));

function debtInvoice({ contract }: ContractState, debt: OpeningDebt, marks: Basis): OpeningInvoice[] {
  return openingInvoices(contract, { debts: [debt] }).map((invoice) => ({
    ...invoice,
    basis: { ...invoice.basis, ...marks },
  }));
}

/** A debt that was never owed is replaced by one of 0.00, which keeps it on record. */
function nothingFor(
  state: ContractState,
  { id, number, kind, month, issuedOn }: Invoice,
  reason: string,
): OpeningInvoice[] {
  const debt = {
    number,
    month,
    issuedOn,
    kind: kind === 'opening-debt' ? 'energy' : 'sanctions',
    instalments: [],
  } satisfies OpeningDebt;
  return debtInvoice(state, debt, { reason, replaces: id });
}

function checkedDebt(state: ContractState, debt: OpeningDebt, marks: Basis): OpeningInvoice[] {
  if (debt.issuedOn > state.today) {
    const text = say(
      `${debt.issuedOn} is yet to come: give ${state.today} or earlier.`,
      `день ${debt.issuedOn} ще не настав: вкажіть ${state.today} або раніший.`,
    );
    throw invalid('debt.issuedOn', text);
  }
  // The old system may settle its last months after the takeover.
  const [refusal] = badDebts({ ...takeoverOf(state), balanceOn: state.today, debts: [debt] });
  if (refusal) throw new Refusal(refusal.kind, refusal.text, refusal.field?.replace('debts[0]', 'debt'));
  if (openingDebtsOf(state).some(({ id, number }) => number === debt.number && id !== marks.replaces)) {
    const text = say(
      `invoice “${debt.number}” is already among the opening debts: correct that one.`,
      `рахунок «${debt.number}» уже є серед перенесених боргів: виправте його.`,
    );
    throw conflict(text, 'debt.number');
  }
  return debtInvoice(state, debt, marks);
}

export function addOpeningDebt(state: ContractState, request: RequestOf<'opening-debt-added'>): Changes {
  return { events: [request], openingDebts: checkedDebt(state, request.debt, { reason: request.reason }) };
}

export function correctOpeningDebt(state: ContractState, request: RequestOf<'opening-debt-corrected'>): Changes {
  const { invoiceId, debt, reason } = request;
  takeoverOf(state);
  const old = invoiceNamed(state, invoiceId);
  if (!openingDebtsOf(state).includes(old)) {
    const text = say(
      'is not an opening debt, or has been corrected since: take the one that is in the account now.',
      'це не перенесений борг, або його вже виправлено: оберіть той, що зараз є в розрахунках.',
    );
    throw conflict(text, 'invoiceId');
  }
  return {
    events: [request],
    openingDebts: debt ? checkedDebt(state, debt, { reason, replaces: old.id }) : nothingFor(state, old, reason),
  };
}

export function correctOpeningCredit(state: ContractState, request: RequestOf<'opening-credit-corrected'>): Changes {
  takeoverOf(state);
  return { events: [request] };
}

/** The contract becomes one that was never in force here. Its sites and its number are free for another takeover. */
export function undoTakeover(state: ContractState, request: RequestOf<'takeover-undone'>): Changes {
  const [{ contract }, { reason }, { credit }] = [state, request, takeoverOf(state)];
  const issued = firstIssued(state);
  if (issued) {
    throw conflict(
      `The takeover cannot be undone, since ${issued.en} has been issued. Correct its debts, or end the contract.`,
      `Перенесення скасувати не можна, бо вже видано ${issued.uk}. Виправте перенесені борги або припиніть договір.`,
    );
  }
  if (
    contract.payments.some(({ reversal }) => !reversal) ||
    eventsOf(contract, 'refund-paid', 'compensation-granted').length > 0
  ) {
    throw conflict(
      'The takeover cannot be undone while money is recorded under it: move, reverse or withdraw that first.',
      'Перенесення не можна скасувати, доки за договором обліковано кошти: спершу перенесіть, сторнуйте або відкличте їх.',
    );
  }
  const noCredit =
    credit && isPositive(credit) ? [{ type: 'opening-credit-corrected' as const, credit: ZERO_UAH, reason }] : [];
  return {
    events: [request, ...noCredit, { type: 'rejected', reason, failedCriteria: [] }],
    openingDebts: openingDebtsOf(state).flatMap((debt) => (isZero(debt.total) ? [] : nothingFor(state, debt, reason))),
  };
}

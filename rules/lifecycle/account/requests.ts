import { type Phrase, say } from '../../base/language.ts';
import { decimal, isPositive, sumUah, type Uah } from '../../base/money/amounts.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { unpaidOf } from '../../contract/account/account.ts';
import { dueDate } from '../../contract/account/due-date.ts';
import { type Invoice, isOpening } from '../../contract/account/invoice.ts';
import type { PaymentRequest } from '../../contract/account/payment.ts';
import type { Changes } from '../../contract/decision.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import type { ContractState } from '../../contract/state.ts';
import { isInOpeningBalance } from '../../contract/takeover/opening-balance.ts';

function invoiceNamed({ contract }: ContractState, invoiceId: string): Invoice {
  const invoice = contract.invoices.find(({ id }) => id === invoiceId);
  if (invoice) return invoice;
  throw invalid(
    'invoiceId',
    `is not an invoice of contract “${contract.application.number}”: take an id from its list.`,
    `не є рахунком за договором «${contract.application.number}»: оберіть рахунок із його списку.`,
  );
}

const REFUND_DUE = say('refund due', 'суми до повернення');
const UNPAID_PART = say('unpaid part of that invoice', 'неоплаченої частини цього рахунку');
const CREDIT = say('credit to transfer', 'переплати для зарахування');

/** The Ukrainian of `what` is in the genitive. */
function refuseAbove(amount: Uah, limit: Uah, what: Phrase): void {
  if (!isPositive(limit)) {
    throw conflict(
      `There is no ${what.en}: look at the contract's account first.`,
      `Немає ${what.uk}: спершу перегляньте стан розрахунків за договором.`,
    );
  }
  if (decimal(amount).gt(limit)) {
    throw invalid(
      'amount',
      `${amount} UAH is above the ${what.en}: enter ${limit} UAH or less.`,
      `${amount} грн — це більше від ${what.uk}: введіть не більше ніж ${limit} грн.`,
    );
  }
}

export function checkPayment(
  state: ContractState,
  { paidOn, invoiceId }: Pick<PaymentRequest, 'paidOn' | 'invoiceId'>,
): void {
  if (paidOn > state.today) {
    throw invalid(
      'paidOn',
      `${paidOn} is yet to come: give the day on the bank statement.`,
      `день ${paidOn} ще не настав: вкажіть дату з банківської виписки.`,
    );
  }
  if (isInOpeningBalance(state.lifecycle, paidOn)) {
    const balanceOn = state.lifecycle.takeover?.balanceOn;
    const text = say(
      `the opening balance holds every payment through ${balanceOn}: do not record this one again.`,
      `перенесене сальдо вже враховує всі платежі по ${balanceOn}: не вносьте цей платіж удруге.`,
    );
    throw conflict(text, 'paidOn');
  }
  if (invoiceId) invoiceNamed(state, invoiceId);
}

export function recordReceipt(state: ContractState, request: RequestOf<'invoice-received'>): Changes {
  const invoice = invoiceNamed(state, request.invoiceId);
  const { month, issuedOn, instalments } = invoice;
  if (isOpening(invoice)) {
    throw conflict(
      'An opening debt keeps the due dates that the old system gave it. To forgive a delay, waive its sanctions.',
      'Перенесений борг зберігає строки оплати з попередньої системи. Щоб не карати за прострочення, відмовтеся від санкцій.',
    );
  }
  if (request.receivedOn < issuedOn || request.receivedOn > state.today) {
    throw invalid(
      'receivedOn',
      `must be from the day of issue, ${issuedOn}, to today, ${state.today}.`,
      `має бути в межах від дня виставлення, ${issuedOn}, до сьогодні, ${state.today}.`,
    );
  }
  const dueOn = instalments.map(({ due }) => dueDate(state, month, due, issuedOn, request.receivedOn));
  return { events: [{ ...request, dueOn }] };
}

export function requestRefund({ offer }: ContractState, request: RequestOf<'refund-requested'>): Changes {
  if (!offer.payments.refundOnRequest) {
    throw conflict(
      'This offer carries an overpayment forward until the contract ends: it is refunded then.',
      'За цією пропозицією переплата переходить на наступні періоди, а повертається після припинення договору.',
    );
  }
  return { events: [request] };
}

export function payRefund({ account }: ContractState, request: RequestOf<'refund-paid'>): Changes {
  refuseAbove(request.amount, account.refundDue, REFUND_DUE);
  return { events: [request] };
}

export function transferCredit(state: ContractState, request: RequestOf<'credit-transferred'>): Changes {
  const { account } = state;
  const { id } = invoiceNamed(state, request.invoiceId);
  refuseAbove(request.amount, unpaidOf(account, id), UNPAID_PART);
  refuseAbove(request.amount, sumUah([account.credit, account.refundDue]), CREDIT);
  return { events: [request] };
}

export function writeOffDebt(state: ContractState, request: RequestOf<'debt-written-off'>): Changes {
  const unpaid = unpaidOf(state.account, invoiceNamed(state, request.invoiceId).id);
  const amount = request.amount ?? unpaid;
  refuseAbove(amount, unpaid, UNPAID_PART);
  return { events: [{ ...request, amount }] };
}

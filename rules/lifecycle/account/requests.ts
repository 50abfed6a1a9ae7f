import { type Phrase, say } from '../../base/language.ts';
import { decimal, isPositive, sumUah, type Uah } from '../../base/money/amounts.ts';
import { conflict, invalid } from '../../base/refusal.ts';
import { unpaidOf } from '../../contract/account/account.ts';
import { dueDate } from '../../contract/account/due-date.ts';
import { type Invoice, isOpening } from '../../contract/account/invoice.ts';
import type { PaymentRequest } from '../../contract/account/payment.ts';
import type { Postings } from '../../contract/decision.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import type { Dossier } from '../../contract/state.ts';
import { isInOpeningBalance } from '../../contract/takeover/opening-balance.ts';

function invoiceNamed({ contract }: Dossier, invoiceId: string): Invoice {
  const invoice = contract.invoices.find(({ id }) => id === invoiceId);
  if (invoice) return invoice;
  throw invalid(
    'invoiceId',
    say(
      `is not an invoice of contract “${contract.application.number}”: take an id from its list.`,
      `не є рахунком за договором «${contract.application.number}»: оберіть рахунок із його списку.`,
    ),
  );
}

const REFUND_DUE = say('refund due', 'суми до повернення');
const UNPAID_PART = say('unpaid part of that invoice', 'неоплаченої частини цього рахунку');
const CREDIT = say('credit to transfer', 'переплати для зарахування');

/** The Ukrainian of `what` is in the genitive. */
function refuseAbove(amount: Uah, limit: Uah, what: Phrase): void {
  if (!isPositive(limit)) {
    throw conflict(
      say(
        `There is no ${what.en}: look at the contract's account first.`,
        `Немає ${what.uk}: спершу перегляньте стан розрахунків за договором.`,
      ),
    );
  }
  if (decimal(amount).gt(limit)) {
    throw invalid(
      'amount',
      say(
        `${amount} UAH is above the ${what.en}: enter ${limit} UAH or less.`,
        `${amount} грн — це більше від ${what.uk}: введіть не більше ніж ${limit} грн.`,
      ),
    );
  }
}

export function checkPayment(
  dossier: Dossier,
  { paidOn, invoiceId }: Pick<PaymentRequest, 'paidOn' | 'invoiceId'>,
): void {
  if (paidOn > dossier.today) {
    throw invalid(
      'paidOn',
      say(
        `${paidOn} is yet to come: give the day on the bank statement.`,
        `день ${paidOn} ще не настав: вкажіть дату з банківської виписки.`,
      ),
    );
  }
  if (isInOpeningBalance(dossier.life, paidOn)) {
    const balanceOn = dossier.life.takeover?.balanceOn;
    const text = say(
      `the opening balance holds every payment through ${balanceOn}: do not record this one again.`,
      `перенесене сальдо вже враховує всі платежі по ${balanceOn}: не вносьте цей платіж удруге.`,
    );
    throw conflict(text, 'paidOn');
  }
  if (invoiceId) invoiceNamed(dossier, invoiceId);
}

export function recordReceipt(dossier: Dossier, request: RequestOf<'invoice-received'>): Postings {
  const invoice = invoiceNamed(dossier, request.invoiceId);
  const { month, issuedOn, instalments } = invoice;
  if (isOpening(invoice)) {
    throw conflict(
      say(
        'An opening debt keeps the due dates that the old system gave it. To forgive a delay, waive its sanctions.',
        'Перенесений борг зберігає строки оплати з попередньої системи. Щоб не карати за прострочення, відмовтеся від санкцій.',
      ),
    );
  }
  if (request.receivedOn < issuedOn || request.receivedOn > dossier.today) {
    throw invalid(
      'receivedOn',
      say(
        `must be from the day of issue, ${issuedOn}, to today, ${dossier.today}.`,
        `має бути в межах від дня виставлення, ${issuedOn}, до сьогодні, ${dossier.today}.`,
      ),
    );
  }
  const dueOn = instalments.map(({ due }) => dueDate(dossier, month, due, issuedOn, request.receivedOn));
  return { events: [{ ...request, dueOn }] };
}

export function requestRefund({ offer }: Dossier, request: RequestOf<'refund-requested'>): Postings {
  if (!offer.payments.refundOnRequest) {
    throw conflict(
      say(
        'This offer carries an overpayment forward until the contract ends: it is refunded then.',
        'За цією пропозицією переплата переходить на наступні періоди, а повертається після припинення договору.',
      ),
    );
  }
  return { events: [request] };
}

export function payRefund({ account }: Dossier, request: RequestOf<'refund-paid'>): Postings {
  refuseAbove(request.amount, account.refundDue, REFUND_DUE);
  return { events: [request] };
}

export function transferCredit(dossier: Dossier, request: RequestOf<'credit-transferred'>): Postings {
  const { account } = dossier;
  const { id } = invoiceNamed(dossier, request.invoiceId);
  refuseAbove(request.amount, unpaidOf(account, id), UNPAID_PART);
  refuseAbove(request.amount, sumUah([account.credit, account.refundDue]), CREDIT);
  return { events: [request] };
}

export function writeOffDebt(dossier: Dossier, request: RequestOf<'debt-written-off'>): Postings {
  const unpaid = unpaidOf(dossier.account, invoiceNamed(dossier, request.invoiceId).id);
  const amount = request.amount ?? unpaid;
  refuseAbove(amount, unpaid, UNPAID_PART);
  return { events: [{ ...request, amount }] };
}

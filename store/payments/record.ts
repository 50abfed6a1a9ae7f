import { joined, say } from '../../rules/base/language.ts';
import { conflict, invalid } from '../../rules/base/refusal.ts';
import type { PaymentRequest } from '../../rules/contract/account/payment.ts';
import { paymentNotification } from '../../rules/contract/notifications.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { checkPayment } from '../../rules/lifecycle/account/requests.ts';
import { workflowsOfAccount } from '../../rules/lifecycle/workflows-to-wake.ts';
import { readState } from '../contracts/load.ts';
import { storeSummary } from '../contracts/summary.ts';
import { raise } from '../messages/raise.ts';
import type { Transaction } from '../transaction.ts';
import { wake } from '../workflows/wake.ts';

const PART_NAMES = {
  contractId: say('contract', 'інший договір'),
  paidOn: say('day of payment', 'іншу дату оплати'),
  amount: say('amount', 'іншу суму'),
  invoiceId: say('invoice', 'інший рахунок'),
};

export async function rebalance(tx: Transaction, { contract, today }: ContractState): Promise<ContractState> {
  const state = await readState(tx, contract.id, today);
  await storeSummary(tx.db, state);
  await wake(tx.db, today, contract.id, workflowsOfAccount(state));
  return state;
}

type NewPayment = Omit<PaymentRequest, 'contractId'>;

/** Gives its id, or none if the reference is taken. The contract must be rebalanced after the last one. */
export async function addPayment(
  { db }: Transaction,
  state: ContractState,
  request: NewPayment,
): Promise<string | undefined> {
  const { reference, paidOn, amount, invoiceId = null } = request;
  const { contract, today } = state;
  checkPayment(state, request);
  const added = await db
    .insertInto('payments')
    .values({ contractId: contract.id, paidOn, amount, invoiceId, reference, recordedOn: today })
    .onConflict((clash) => clash.column('reference').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (added) await raise(db, today, contract.id, [paymentNotification({ ...added, amount, paidOn })]);
  return added?.id;
}

/** The same reference again leaves the state as it is, so a bank feed can be replayed safely. */
export async function recordPayment(
  tx: Transaction,
  state: ContractState,
  request: NewPayment,
): Promise<ContractState> {
  if (await addPayment(tx, state, request)) return rebalance(tx, state);

  const { reference, paidOn, amount, invoiceId = null } = request;
  const content = { contractId: state.contract.id, paidOn, amount, invoiceId };
  const stored = await tx.db
    .selectFrom('payments')
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .select(['contractId', 'number', 'paidOn', 'amount', 'invoiceId'])
    .where('reference', '=', reference)
    .executeTakeFirstOrThrow();
  const differing = (Object.keys(content) as (keyof typeof content)[]).filter(
    (field) => stored[field] !== content[field],
  );
  if (differing.length === 0) return state;
  const parts = joined(
    differing.map((field) => PART_NAMES[field]),
    ', ',
  );
  throw conflict(
    `the payment of ${stored.amount} UAH on ${stored.paidOn} under contract “${stored.number}” has it, with another ${parts.en}: use a new reference, and reverse that payment if it is wrong.`,
    `уже використано в платежі на ${stored.amount} грн від ${stored.paidOn} за договором «${stored.number}», який має ${parts.uk}: вкажіть новий, а той платіж сторнуйте, якщо він помилковий.`,
    'reference',
  );
}

export async function reversePayment(
  tx: Transaction,
  state: ContractState,
  { paymentId, reason }: { paymentId: string; reason: string },
): Promise<ContractState> {
  const payment = state.contract.payments.find(({ id }) => id === paymentId);
  if (!payment) throw invalid('paymentId', 'is not a payment of this contract.', 'це не платіж за цим договором.');
  if (payment.reversal) {
    throw conflict(
      `This payment was reversed on ${payment.reversal.on}. To bring it back, record it under a new reference.`,
      `Цей платіж сторновано ${payment.reversal.on}. Щоб відновити його, внесіть платіж із новим номером документа.`,
    );
  }
  await tx.db.insertInto('paymentReversals').values({ paymentId, reversedOn: state.today, reason }).execute();
  return rebalance(tx, state);
}

import { sql } from 'kysely';
import { invalid, notFound } from '../../rules/base/refusal.ts';
import type { Payment } from '../../rules/contract/account/payment.ts';
import type { Transaction } from '../transaction.ts';

/** The id of the contract that a payment is under. */
export async function payerOf({ db }: Transaction, paymentId: string): Promise<string> {
  const payment = await db.selectFrom('payments').select('contractId').where('id', '=', paymentId).executeTakeFirst();
  if (payment) return payment.contractId;
  throw notFound(
    `There is no payment with the id ${paymentId}: take one from a contract's list.`,
    `Платежу з ідентифікатором ${paymentId} немає: оберіть платіж зі списку в договорі.`,
  );
}

export async function refuseUnknownPayer({ db }: Transaction, contractId: string): Promise<void> {
  if (await db.selectFrom('contracts').select('id').where('id', '=', contractId).executeTakeFirst()) return;
  throw invalid(
    'contractId',
    'is not the id of a contract: take one from the list.',
    'такого договору немає: оберіть договір зі списку.',
  );
}

/** For a row of `payments`. */
export const replacedBy = sql<Payment['replacedBy']>`(
  select json_build_object('id', later.id, 'contractId', payer.id, 'contractNumber', payer.number)
  from payments as later join contracts as payer on payer.id = later.contract_id where later.replaces_id = payments.id)`;

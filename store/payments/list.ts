import { sql } from 'kysely';
import type { Day } from '../../rules/base/days/day.ts';
import { firstDay, lastDay, type Month } from '../../rules/base/days/month.ts';
import type { Uah } from '../../rules/base/money/amounts.ts';
import { contractLabel, contractWords, likelyContracts } from '../contracts/label.ts';
import { invoiceNumber } from '../invoices/number.ts';
import { counted, given, type Paging, pageWith, tallied } from '../lists.ts';
import { folded, hasWords, narrowedDown } from '../search.ts';
import type { Transaction } from '../transaction.ts';
import { replacedBy } from './load.ts';

export const PAYMENT_ORDERS = ['paidOn', 'recordedOn', 'amount'] as const;

export interface PaymentQuery extends Paging<(typeof PAYMENT_ORDERS)[number]> {
  q?: string;
  paidIn?: Month;
  paidOn?: Day;
  amount?: Uah;
  reversed?: boolean;
  reference?: string;
}

function isFound(q: string) {
  const reference = folded(sql`reference || ' ' || coalesce(document_number, '')`);
  return given(
    narrowedDown(
      q,
      sql`payments.id`,
      reference,
      (mayHaveOne) =>
        sql`select id from payments where contract_id = any(array(${likelyContracts(q)})) or ${mayHaveOne}`,
    ),
    hasWords(q, contractWords('payments'), reference),
  );
}

export async function listPayments({ db }: Transaction, query: PaymentQuery) {
  const { q, paidIn, paidOn, amount, reversed, reference } = query;
  const isListed = given(
    q && isFound(q),
    reference && sql`reference = ${reference}`,
    paidIn && sql`paid_on between ${firstDay(paidIn)} and ${lastDay(paidIn)}`,
    paidOn && sql`paid_on = ${paidOn}`,
    amount && sql`amount = ${amount}`,
    reversed !== undefined &&
      sql`${reversed ? sql`` : sql`not`} exists (select from payment_reversals where payment_id = payments.id)`,
  );
  const byKind = given(paidIn && sql`paid_in = ${paidIn}`, reversed !== undefined && sql`is_reversed = ${reversed}`);
  const totals =
    q || paidOn || amount || reference
      ? await counted(db, sql`payments where ${isListed}`, ['amount'])
      : await tallied(db, sql`payment_tallies where ${byKind}`, ['amount']);

  const rows = db
    .selectFrom('payments')
    .innerJoin('contracts', 'contracts.id', 'payments.contractId')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .leftJoin('paymentReversals', 'paymentId', 'payments.id')
    .leftJoin('invoices', 'invoices.id', 'invoiceId')
    .select([
      'payments.id',
      'reference',
      'documentNumber',
      'paidOn',
      'recordedOn',
      'amount',
      'invoiceId',
      'reversedOn',
      'reason',
    ])
    .select([sql<string | null>`${invoiceNumber}`.as('invoiceNumber'), replacedBy.as('replacedBy'), ...contractLabel])
    .where(isListed);
  const seq = sql`payments.seq`;
  const orders = { paidOn: [sql`paid_on`, seq], recordedOn: [seq], amount: [sql`amount`, seq] };
  return pageWith(totals, rows, query, orders);
}

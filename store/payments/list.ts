import { sql } from 'kysely';
import type { Day } from '../../rules/days/day.ts';
import { firstDay, lastDay, type Month } from '../../rules/days/month.ts';
import type { Uah } from '../../rules/money/amounts.ts';
import type { Books } from '../books.ts';
import { contractLabel, contractWords } from '../contracts/label.ts';
import { invoiceNumber } from '../invoices/number.ts';
import { matches, type Paging, pageOf } from '../lists.ts';

export const PAYMENT_ORDERS = ['paidOn', 'recordedOn', 'amount'] as const;

export interface PaymentQuery extends Paging<(typeof PAYMENT_ORDERS)[number]> {
  q?: string;
  paidIn?: Month;
  paidOn?: Day;
  amount?: Uah;
  reversed?: boolean;
}

export function listPayments({ db }: Books, query: PaymentQuery) {
  const { q, paidIn, paidOn, amount, reversed } = query;
  let rows = db
    .selectFrom('payments')
    .innerJoin('contracts', 'contracts.id', 'payments.contractId')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .leftJoin('paymentReversals', 'paymentId', 'payments.id')
    .leftJoin('invoices', 'invoices.id', 'invoiceId')
    .select(['payments.id', 'reference', 'paidOn', 'recordedOn', 'amount', 'invoiceId', 'reversedOn', 'reason'])
    .select([sql<string | null>`${invoiceNumber}`.as('invoiceNumber'), ...contractLabel]);
  if (q) rows = rows.where(matches(q, sql`${contractWords} || ' ' || reference`));
  if (paidIn) rows = rows.where('paidOn', '>=', firstDay(paidIn)).where('paidOn', '<=', lastDay(paidIn));
  if (paidOn) rows = rows.where('paidOn', '=', paidOn);
  if (amount) rows = rows.where('amount', '=', amount);
  if (reversed !== undefined) rows = rows.where('reversedOn', reversed ? 'is not' : 'is', null);
  const seq = sql`payments.seq`;
  const orders = { paidOn: [sql`paid_on`, seq], recordedOn: [seq], amount: [sql`amount`, seq] };
  return pageOf(db, rows, query, orders, ['amount']);
}

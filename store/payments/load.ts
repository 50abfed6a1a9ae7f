import type { Payment } from '../../rules/account/payment.ts';
import type { Database } from '../books.ts';

export async function paymentsOf(db: Database, contractId: string): Promise<Payment[]> {
  const rows = await db
    .selectFrom('payments')
    .leftJoin('paymentReversals', 'paymentId', 'id')
    .select(['id', 'seq', 'reference', 'paidOn', 'recordedOn', 'amount', 'invoiceId', 'reversedOn', 'reason'])
    .where('contractId', '=', contractId)
    .orderBy('seq')
    .execute();
  return rows.map(({ reversedOn, reason, ...payment }) => ({
    ...payment,
    reversal: reversedOn && reason ? { on: reversedOn, reason } : null,
  }));
}

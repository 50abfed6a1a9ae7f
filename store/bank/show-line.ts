import { sql } from 'kysely';
import { mentionsIn } from '../../imports/bank/mentions.ts';
import { NEAR_DAYS } from '../../imports/bank/seen.ts';
import { suggestionsFor } from '../../imports/bank/suggest.ts';
import { addDays } from '../../rules/base/days/day.ts';
import { contractLabel } from '../contracts/label.ts';
import { invoiceNumber } from '../invoices/number.ts';
import { replacedBy } from '../payments/load.ts';
import type { Database, Transaction } from '../transaction.ts';
import { loadDirectory } from './directory.ts';
import { type Line, readLine } from './lines.ts';

const MOST_LOOK_ALIKES = 20;

const selectPayments = (db: Database) =>
  db
    .selectFrom('payments')
    .innerJoin('contracts', 'contracts.id', 'payments.contractId')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .leftJoin('linePayments', 'linePayments.paymentId', 'payments.id')
    .leftJoin('paymentReversals', 'paymentReversals.paymentId', 'payments.id')
    .leftJoin('invoices', 'invoices.id', 'invoiceId')
    .select(['payments.id', 'reference', 'paidOn', 'amount', 'invoiceId', 'reversedOn', ...contractLabel])
    .select(['documentNumber', replacedBy.as('replacedBy')])
    .select(invoiceNumber.$castTo<string | null>().as('invoiceNumber'));

/** Payments by hand near the line's day: of its sum, or a part of it under its likeliest contract. */
function lookAlikesOf({ db }: Transaction, { paidOn, unassigned }: Line, likeliest: string | undefined) {
  const isSuggested = sql<boolean>`contracts.id is not distinct from ${likeliest ?? null}`;
  return selectPayments(db)
    .where('lineId', 'is', null)
    .where('reversedOn', 'is', null)
    .where((where) => where.between('paidOn', addDays(paidOn, -NEAR_DAYS), addDays(paidOn, NEAR_DAYS)))
    .where((where) => where('amount', '=', unassigned).or(where('amount', '<', unassigned).and(isSuggested)))
    .orderBy(isSuggested, 'desc')
    .orderBy('amount', 'desc')
    .orderBy(sql`abs(paid_on - ${paidOn}::date)`)
    .limit(MOST_LOOK_ALIKES)
    .execute();
}

/** Suggestions are made when they are asked for, so they know of a contract that was entered after the import. */
export async function showLine(tx: Transaction, id: string) {
  const line = await readLine(tx, id);
  const payments = await selectPayments(tx.db).where('lineId', '=', id).orderBy('payments.seq').execute();
  if (line.state !== 'open') return { ...line, payments, suggestions: [], lookAlikes: [] };

  const directory = await loadDirectory(tx, mentionsIn(line.purpose), line.unassigned);
  const suggestions = suggestionsFor({ ...line, amount: line.unassigned }, directory).map(
    ({ contract, invoice, reasons }) => ({ ...contract, invoice: invoice ?? null, reasons }),
  );
  return { ...line, payments, suggestions, lookAlikes: await lookAlikesOf(tx, line, suggestions[0]?.contractId) };
}

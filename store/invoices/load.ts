import type { Invoice } from '../../rules/account/invoice.ts';
import { say } from '../../rules/language.ts';
import { notFound } from '../../rules/refusal.ts';
import type { Books, Database } from '../books.ts';
import { invoiceNumber } from './number.ts';

export async function invoicesOf(db: Database, contractId: string): Promise<Invoice[]> {
  return db
    .selectFrom('invoices')
    .select(['id', 'seq', 'kind', 'month', 'issuedOn', 'kwh', 'price', 'net', 'vat', 'total', 'payable'])
    .select(['instalments', 'basis', invoiceNumber.as('number')])
    .where('contractId', '=', contractId)
    .orderBy('seq')
    .execute();
}

export async function workingOf({ db }: Books, id: string) {
  const row = await db
    .selectFrom('invoices')
    .select(['contractId', 'working', 'sanctions'])
    .where('id', '=', id)
    .executeTakeFirst();
  if (!row) {
    throw notFound(
      say(
        `There is no invoice with the id ${id}: take one from a contract's list.`,
        `Рахунку з ідентифікатором ${id} немає: оберіть рахунок зі списку в договорі.`,
      ),
    );
  }
  return row;
}

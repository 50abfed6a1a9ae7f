import type { StatementColumn } from '../model/choices.ts';
import type { Headings, Table } from '../table/table.ts';

/** Beside those that can be chosen: the supplier's account, its currency, and a mark of debit or credit. */
export type ColumnName = StatementColumn | 'account' | 'currency' | 'direction';

export type StatementTable = Table<ColumnName, 'date'>;

export const ABSENT: Headings<ColumnName> = {
  date: [],
  amount: [],
  debit: [],
  credit: [],
  purpose: [],
  payer: [],
  code: [],
  document: [],
  account: [],
  currency: [
    /^(валюта рахунку|account currency)$/,
    /^(валюта|код валюти|currency|ccy)$/,
    /^валюта (операції|платежу)$/,
  ],
  direction: /^((вид|тип) операції( дебет кредит)?|дебет кредит|д к|дт кт|напрям(ок)?|debit credit|d c|direction)$/,
};

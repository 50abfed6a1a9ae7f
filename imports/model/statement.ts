import type { Day } from '../../rules/base/days/day.ts';
import { sum, type Uah, uah } from '../../rules/base/money/amounts.ts';

/** Hryvnias that reached the supplier. A text that the statement does not give is empty. */
export interface BankLine {
  paidOn: Day;
  amount: Uah;
  /** The supplier's own IBAN. */
  account: string;
  payer: string;
  /** The payer's ЄДРПОУ or РНОКПП. */
  code: string;
  /** The payer's own number for the payment order. */
  document: string;
  purpose: string;
}

export type SkipCause = 'outgoing' | 'carried-balance' | 'other-currency' | 'zero';

export interface StatementRow extends BankLine {
  row: number;
  /** Why it is not a payment. Its amount may then be negative, or in `currency`. */
  skipped?: SkipCause;
  currency: string;
}

export interface StatementContent {
  kind: 'statement';
  rows: StatementRow[];
}

/** A few rows of a table, to choose a statement's columns over. */
export interface Sample {
  /** The same for every file of this layout. */
  signature: string;
  /** Absent for a workbook. */
  separator?: string;
  /** The columns' letters, if the file has no headings. */
  headings: string[];
  rows: { number: number; cells: string[] }[];
}

/** What a clerk compares with the bank: the operations in hryvnias, each way. */
export type Turnover = Record<'received' | 'paidOut', { count: number; sum: Uah }>;

export function turnoverIn({ rows }: StatementContent): Turnover {
  const side = (cause: SkipCause | undefined) => {
    const amounts = rows.filter((row) => row.currency === 'UAH' && row.skipped === cause).map(({ amount }) => amount);
    return { count: amounts.length, sum: uah(sum(amounts).abs()) };
  };
  return { received: side(undefined), paidOut: side('outgoing') };
}

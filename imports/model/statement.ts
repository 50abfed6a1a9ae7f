import type { Day } from '../../rules/base/days/day.ts';
import type { Uah } from '../../rules/base/money/amounts.ts';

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

import type { Phrase } from '../../rules/base/language.ts';
import type { Direction, StatementColumn } from '../model/choices.ts';
import type { Headings, Table } from '../table/table.ts';

/** Beside those that can be chosen: the supplier's account, spare sums, and the figures that rows are checked against. */
export type ColumnName =
  | StatementColumn
  | ('account' | 'currency' | 'spareDebit' | 'spareCredit')
  | ('balance' | 'opening' | 'closing' | 'totalReceived' | 'totalPaidOut');

/** What sets one bank's statement apart. Patterns are for folded headings. */
export interface Bank {
  name: Phrase;
  /** Beside the day and the purpose. */
  needs: readonly ColumnName[];
  /** The headings that together tell this bank from the others. */
  signs?: readonly RegExp[];
  /** What the bank means by a heading that is not in the vocabulary, or that other banks use otherwise. */
  headings?: Partial<StatementHeadings>;
  /** For a file with no headings: each column's letter, and what a row of it has there. */
  letters?: { of: Partial<Record<ColumnName, string>>; shape: Record<string, RegExp> };
  /** The columns that are left unread on purpose. */
  ignores?: RegExp;
  /** Its own marks of direction. */
  marks?: Record<string, Direction>;
  /** Its sums have no sign, so a minus takes an operation back. */
  isUnsigned?: boolean;
  /** What sums with no fraction are in, if not surely in hryvnias. */
  wholeSums?: 'kopecks' | 'kopecks-in-csv' | 'unknown';
  /** It quotes nothing, and its purpose comes last. */
  isUnquoted?: boolean;
}

/** Its `others` are the columns that are neither read nor chosen to be ignored, with or without a heading. */
export type StatementTable = Table<ColumnName, 'date'> & { bank: Bank };

export type StatementHeadings = Headings<ColumnName>;

import type { Generated } from 'kysely';
import type { BankLine } from '../../rules/imports/statement.ts';
import type { Phrase } from '../../rules/language.ts';
import type { Uah } from '../../rules/money/amounts.ts';
import type { EditedJson } from '../json-column.ts';

export interface BankTables {
  statementLines: BankLine & {
    id: Generated<string>;
    number: Generated<number>;
    importId: string;
    fileRow: number;
    fingerprint: string;
    occurrence: number;
    /** Null if it was matched as it was imported. */
    doubt: EditedJson<Phrase | null>;
  };
  linePayments: { paymentId: string; lineId: string };
  /** Of an amount and not of the whole line, so that a payment which is reversed later still comes up. */
  lineDismissals: { lineId: string; amount: Uah; reason: string };
}

import type { Generated } from 'kysely';
import type { DayRate } from '../../imports/bank/rate-reply.ts';
import type { BankLine } from '../../imports/model/statement.ts';
import type { Phrase } from '../../rules/base/language.ts';
import type { Uah } from '../../rules/base/money/amounts.ts';
import type { EditedJson } from '../json-column.ts';

/** The latest rate that the NBU gave and how many changes were new, or why nothing was taken. */
export type FetchOutcome = (DayRate & { changes: number }) | { failure: Phrase };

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
  rateFeed: {
    isOn: boolean;
    url: string | null;
    /** False until the relay has passed the latest change on to Temporal. */
    isScheduled: boolean;
    askedAt: Date | null;
    triedAt: Date | null;
    outcome: EditedJson<FetchOutcome | null>;
  };
}

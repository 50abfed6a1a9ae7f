import type { Day } from '../days/day.ts';
import { groupedBy } from '../grouped.ts';
import type { StatementLine } from '../imports/statement.ts';
import type { Uah } from '../money/amounts.ts';
import type { Directory, Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import { type Match, matchLine } from './match.ts';
import type { Mention } from './mentions.ts';
import type { StoredLine } from './seen.ts';

/** A payment that no statement's line stands behind. */
export interface HandPayment {
  contractId: string;
  invoiceId: string | null;
  reference: string;
  paidOn: Day;
  amount: Uah;
}

export interface Circumstances {
  today: Day;
  supplierCode: string | undefined;
  directory: Directory;
  /** With the reversed ones: a line must not bring back what an operator took off. */
  byHand: readonly HandPayment[];
}

export const paymentKey = (contractId: string, { paidOn, amount }: { paidOn: Day; amount: Uah }): string =>
  `${contractId} ${paidOn} ${amount}`;

/** Gives the judge of one statement's new lines. It remembers, since one payment by hand can explain only one line. */
export function judgeOfLines({ today, supplierCode, directory, byHand }: Circumstances) {
  const unexplained = groupedBy(byHand, (payment) => paymentKey(payment.contractId, payment));

  function lookAlikeOf(line: StatementLine, { contract, invoice }: Target): HandPayment | undefined {
    const payments = unexplained.get(paymentKey(contract.contractId, line)) ?? [];
    const index = payments.findIndex(({ invoiceId }) => !invoiceId || invoiceId === invoice?.id);
    return index < 0 ? payments[0] : payments.splice(index, 1)[0];
  }

  return (line: StatementLine, like?: StoredLine, mentions?: Mention[]): Match => {
    if (like) return { doubt: DOUBTS.likeAnotherLine(like.number) };
    if (line.paidOn > today) return { doubt: DOUBTS.yetToCome(line.paidOn) };
    if (line.code === supplierCode) return { doubt: DOUBTS.ownMoney };
    const match = matchLine(line, directory, mentions);
    if (match.doubt) return match;
    const lookAlike = lookAlikeOf(line, match);
    return lookAlike ? { doubt: DOUBTS.enteredByHand(match, lookAlike.reference) } : match;
  };
}

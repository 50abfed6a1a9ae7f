import type { Day } from '../days/day.ts';
import { groupedBy } from '../grouped.ts';
import type { BankLine } from '../imports/statement.ts';
import { sumUah, type Uah } from '../money/amounts.ts';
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

/** Gives the judge of one statement's new lines. It remembers, since one payment by hand can explain only one line. */
export function judgeOfLines({ today, supplierCode, directory, byHand }: Circumstances) {
  const unexplained = groupedBy(byHand, ({ contractId, paidOn }) => `${contractId} ${paidOn}`);

  function lookAlikeOf({ paidOn, amount }: BankLine, { contract, invoice }: Target): HandPayment | undefined {
    const ofDay = unexplained.get(`${contract.contractId} ${paidOn}`) ?? [];
    const equal = ofDay.filter((payment) => payment.amount === amount);
    const twin = equal.find(({ invoiceId }) => !invoiceId || invoiceId === invoice?.id);
    if (twin) ofDay.splice(ofDay.indexOf(twin), 1);
    const isInParts = sumUah(ofDay.map((payment) => payment.amount)) === amount;
    return twin ?? equal[0] ?? (isInParts ? ofDay[0] : undefined);
  }

  return (line: BankLine, like?: StoredLine, mentions?: Mention[]): Match => {
    if (like) return { doubt: DOUBTS.likeAnotherLine(like.number) };
    if (line.paidOn > today) return { doubt: DOUBTS.yetToCome(line.paidOn) };
    if (line.code === supplierCode) return { doubt: DOUBTS.ownMoney };
    const match = matchLine(line, directory, mentions);
    if (match.doubt) return match;
    const lookAlike = lookAlikeOf(line, match);
    return lookAlike ? { doubt: DOUBTS.enteredByHand(match, lookAlike.reference) } : match;
  };
}

import { groupedBy } from '../../rules/base/collections.ts';
import type { Day } from '../../rules/base/days/day.ts';
import { sumUah, type Uah } from '../../rules/base/money/amounts.ts';
import type { BankLine } from '../model/statement.ts';
import type { Directory, Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import { type Match, matchLine } from './match.ts';
import type { Mention } from './mentions.ts';
import type { StoredLine } from './seen.ts';
import { areNear } from './seen.ts';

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

/** Gives the validator of one statement's new lines. It remembers, since one payment by hand can explain only one line. */
export function lineValidator({ today, supplierCode, directory, byHand }: Circumstances) {
  const unexplained = groupedBy(byHand, ({ contractId }) => contractId);
  const typedUnder = ({ contract }: Target): HandPayment[] => unexplained.get(contract.contractId) ?? [];

  function takeTwin({ paidOn, amount }: BankLine, target: Target): HandPayment | undefined {
    const typed = typedUnder(target);
    const index = typed.findIndex(
      (one) =>
        one.paidOn === paidOn && one.amount === amount && (!one.invoiceId || one.invoiceId === target.invoice?.id),
    );
    return index < 0 ? undefined : typed.splice(index, 1)[0];
  }

  /** It may have been typed under another day, or another of the consumer's contracts, or in parts. */
  function lookAlikeOf({ paidOn, amount }: BankLine, target: Target, ofConsumer: Target[]): HandPayment | undefined {
    const near = (typed: HandPayment[]) => typed.filter((one) => areNear(one.paidOn, paidOn));
    const [own, all] = [near(typedUnder(target)), near(ofConsumer.flatMap(typedUnder))];
    const byDay = [own, all].flatMap((typed) => [...groupedBy(typed, (one) => one.paidOn).values()]);
    const inParts = () => byDay.find((parts) => sumUah(parts.map((one) => one.amount)) === amount)?.[0];
    return [...own, ...all].find((one) => one.amount === amount) ?? inParts();
  }

  return (line: BankLine, like?: StoredLine, mentions?: Mention[]): Match => {
    if (like) return { doubt: DOUBTS.likeAnotherLine(like.number) };
    if (line.paidOn > today) return { doubt: DOUBTS.yetToCome(line.paidOn) };
    if (line.code === supplierCode) return { doubt: DOUBTS.ownMoney };
    const match = matchLine(line, directory, mentions);
    if (match.doubt) return match;
    const ofConsumer = directory.ofPayer(match.contract.code);
    const typed = takeTwin(line, match) ?? lookAlikeOf(line, match, ofConsumer);
    if (!typed) return match;
    const under = ofConsumer.find(({ contract }) => contract.contractId === typed.contractId) ?? match;
    return { doubt: DOUBTS.enteredByHand(under, typed.reference, typed.paidOn) };
  };
}

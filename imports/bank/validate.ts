import { groupedBy } from '../../rules/base/collections.ts';
import type { Day } from '../../rules/base/days/day.ts';
import type { Phrase } from '../../rules/base/language.ts';
import { sumUah, type Uah } from '../../rules/base/money/amounts.ts';
import type { BankLine } from '../model/statement.ts';
import type { Directory, KnownContract, Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import { type Match, matchLine } from './match.ts';
import type { Purpose } from './mentions.ts';
import type { StoredLine } from './seen.ts';
import { areNear } from './seen.ts';
import { paymentsOf } from './split.ts';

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

  function doubtOfTyped(line: BankLine, target: Target): Phrase | undefined {
    const ofConsumer = directory.ofPayer(target.contract.code);
    const typed = takeTwin(line, target) ?? lookAlikeOf(line, target, ofConsumer);
    if (!typed) return undefined;
    const under = ofConsumer.find(({ contract }) => contract.contractId === typed.contractId) ?? target;
    return DOUBTS.enteredByHand(under, typed.reference, typed.paidOn);
  }

  /** The directory has their debts as they were before the statement. */
  const paid = new Set<KnownContract>();

  return (line: BankLine, like?: StoredLine, purpose?: Purpose): Match => {
    if (like) return { doubt: DOUBTS.likeAnotherLine(like.number) };
    if (line.paidOn > today) return { doubt: DOUBTS.yetToCome(line.paidOn) };
    if (line.code === supplierCode) return { doubt: DOUBTS.ownMoney };
    const match = matchLine(line, directory, purpose);
    if (match.doubt) return match;
    const { parts } = match;
    // A line that splits may have been typed in whole, or for one contract or invoice.
    const shares = parts.length > 1 ? [...paymentsOf(parts), ...parts] : [];
    for (const share of [...parts.map((part) => ({ ...part, amount: line.amount })), ...shares]) {
      const doubt = doubtOfTyped({ ...line, amount: share.amount }, share);
      if (doubt) return { doubt };
    }
    const stale = parts.find(({ contract, restsOnDebt }) => restsOnDebt && paid.has(contract));
    if (stale) return { doubt: DOUBTS.debtChanged(stale) };
    for (const { contract } of parts) paid.add(contract);
    return match;
  };
}

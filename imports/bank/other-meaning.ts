import type { Phrase } from '../../rules/base/language.ts';
import type { BankLine } from '../model/statement.ts';
import type { Directory, Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import type { Mention } from './mentions.ts';
import { folded, keyOf, nameKeyOf } from './spelling.ts';
import { ON_BEHALF, OTHER_BUSINESS, SANCTIONS } from './wording.ts';

/** Payers shorten 12/Е to 12, so only other digits make it another contract. */
function namesOtherContract(mentions: readonly Mention[], { contract }: Target): boolean {
  const own = keyOf(contract.contractNumber).split(' ');
  return mentions.some(({ of, isExplicit, keys: [key = ''] }) => {
    const digits = key.match(/\d+/g) ?? [];
    return of === 'contract' && isExplicit && digits.some((run) => !own.includes(run));
  });
}

function namesOtherConsumer(text: string, { contract }: Target, directory: Directory): boolean {
  const [, name] = ON_BEHALF.exec(text) ?? [];
  if (name !== undefined && !`${nameKeyOf(name)} `.startsWith(`${nameKeyOf(contract.consumerName)} `)) return true;
  const codes = text.match(/(?<!\d)\d{8,10}(?!\d)/g) ?? [];
  return codes.flatMap(directory.ofPayer).some((other) => other.contract.code !== contract.code);
}

/** What in the purpose says that the money is not simply this contract's, though a number or the code leads there. */
export function otherMeaningOf(
  { purpose }: BankLine,
  mentions: readonly Mention[],
  target: Target,
  isByCodeAlone: boolean,
  directory: Directory,
): Phrase | undefined {
  const text = folded(purpose);
  if (OTHER_BUSINESS.test(text)) return DOUBTS.otherBusiness(target);
  // A payment that names no invoice goes to energy, and would leave the sanctions unpaid.
  if (!target.invoice && SANCTIONS.test(text)) return DOUBTS.sanctionsUnnamed(target);
  if (!isByCodeAlone) return undefined;
  const isForAnother = namesOtherContract(mentions, target) || namesOtherConsumer(text, target, directory);
  return isForAnother ? DOUBTS.forAnother(target) : undefined;
}

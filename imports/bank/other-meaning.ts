import { present } from '../../rules/base/invariant.ts';
import type { Phrase } from '../../rules/base/language.ts';
import { isEnergy } from '../../rules/contract/account/invoice.ts';
import type { BankLine } from '../model/statement.ts';
import type { Directory, Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import type { Mention } from './mentions.ts';
import { folded, keyOf, nameKeyOf } from './spelling.ts';
import { COURT_COSTS, ENERGY, FOR_SOMETHING, ON_BEHALF, OTHER_BUSINESS, SANCTIONS } from './subjects.ts';

/** Payers shorten 12/Е to 12, so only other digits make it another contract. */
function namesOtherContract(mentions: readonly Mention[], targets: Target[]): boolean {
  const own = targets.flatMap(({ contract }) => keyOf(contract.contractNumber).split(' '));
  return mentions.some(({ of, standing, keys: [key = ''] }) => {
    const digits = key.match(/\d+/g) ?? [];
    return of === 'contract' && standing === 'explicit' && digits.some((run) => !own.includes(run));
  });
}

function namesOtherConsumer(text: string, { contract }: Target, directory: Directory): boolean {
  const [, name] = ON_BEHALF.exec(text) ?? [];
  if (name !== undefined && !`${nameKeyOf(name)} `.startsWith(`${nameKeyOf(contract.consumerName)} `)) return true;
  const codes = text.match(/(?<!\d)\d{8,10}(?!\d)/g) ?? [];
  return codes.flatMap(directory.ofPayer).some((other) => other.contract.code !== contract.code);
}

export function namesOtherGoods(purpose: string): boolean {
  const text = folded(purpose);
  return FOR_SOMETHING.test(text) && !ENERGY.test(text);
}

/** What in the purpose says that the money is not simply for these targets, though a number or the code leads there. */
export function otherMeaningOf(
  { purpose }: BankLine,
  mentions: readonly Mention[],
  targets: Target[],
  restsOnCode: boolean,
  directory: Directory,
): Phrase | undefined {
  const [text, first] = [folded(purpose), present(targets[0], 'a target')];
  if (COURT_COSTS.test(text)) return DOUBTS.courtCosts(first);
  if (OTHER_BUSINESS.test(text)) return DOUBTS.otherBusiness(first);
  // The money would go to energy, and leave the sanctions unpaid.
  if (SANCTIONS.test(text) && targets.every(({ invoice }) => !invoice || isEnergy(invoice)))
    return first.invoice ? DOUBTS.sanctionsOnEnergy(first.invoice) : DOUBTS.sanctionsUnnamed(first);
  if (!restsOnCode) return undefined;
  const isForAnother = namesOtherContract(mentions, targets) || namesOtherConsumer(text, first, directory);
  return isForAnother ? DOUBTS.forAnother(first) : undefined;
}

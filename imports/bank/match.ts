import { daysBetween } from '../../rules/base/days/day.ts';
import type { Phrase } from '../../rules/base/language.ts';
import { isPositive } from '../../rules/base/money/amounts.ts';
import type { BankLine } from '../model/statement.ts';
import { type Directory, fitsSum, type Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import { type Mention, mentionsIn } from './mentions.ts';
import { otherMeaningOf } from './other-meaning.ts';
import { nameKeyOf } from './spelling.ts';

/** Money that came earlier than this before the application was more likely meant for something else. */
const DAYS_PAID_AHEAD = 31;

export type Ground = 'invoice' | 'contract' | 'code';
export type Match = (Target & { by: Ground; doubt?: undefined }) | { doubt: Phrase };

const isSpent = ({ contract: { status, debt } }: Target): boolean =>
  (status === 'closed' || status === 'rejected') && !isPositive(debt);

const isAmong = (targets: readonly Target[]) => (one: Target) =>
  targets.some(({ contract }) => contract === one.contract);

/** Those that pass the test, if any does. */
function preferring(targets: Target[], test: (target: Target) => boolean): Target[] {
  const passing = targets.filter(test);
  return passing.length > 0 ? passing : targets;
}

/** Anyone's invoice or contract can be number 17. Few are "17/Е". */
const isDistinctive = ({ contract, invoice }: Target): boolean =>
  !/^\d{1,5}$/.test(invoice?.number ?? contract.contractNumber);

/** Where the statement has no code, the name tells. */
const isThirdParty = ({ code, payer }: BankLine, { contract }: Target, own: Target[]): boolean =>
  code ? own.length === 0 : !!payer && nameKeyOf(payer) !== nameKeyOf(contract.consumerName);

/** What each number in the purpose may stand for. One that is not said to be an invoice or a contract needs support. */
function readingsOf(line: BankLine, mentions: Mention[], own: Target[], directory: Directory): Target[][] {
  const readings = (isExplicit: boolean) =>
    mentions.filter((mention) => mention.isExplicit === isExplicit).map((mention) => directory.named(mention));
  const isSupported = (target: Target): boolean => {
    const { invoice, contract } = target;
    if (isAmong(own)(target)) return !invoice || isPositive(invoice.unpaid);
    if (invoice) return own.length === 0 && fitsSum(target, line.amount);
    return /\p{L}/u.test(contract.contractNumber);
  };
  return [...readings(true), ...readings(false).map((targets) => targets.filter(isSupported))].filter(
    (targets) => targets.length > 0,
  );
}

function byCode(own: Target[]): Match {
  const [target, ...others] = preferring(own, (one) => !isSpent(one));
  if (!target) return { doubt: DOUBTS.unknown };
  return others.length > 0 ? { doubt: DOUBTS.severalOfPayer([target, ...others]) } : { ...target, by: 'code' };
}

function byNumber(line: BankLine, mentions: Mention[], readings: Target[][], own: Target[]): Match {
  const all = readings.flat();
  const agreed = all.filter((one) => readings.every((targets) => isAmong(targets)(one)));
  const named = preferring(agreed, isAmong(own));
  const [first] = named;
  if (!first || !named.every(isAmong([first]))) return { doubt: DOUBTS.severalNamed(first ? named : all) };
  if (own.length > 0 && !isAmong(own)(first)) return { doubt: DOUBTS.disagree(first, own) };

  const invoices = new Set(named.flatMap(({ invoice }) => invoice ?? []));
  const [invoice] = invoices;
  // A second number counts even if no invoice has it: the money is not all for the first.
  const numbers = mentions.filter(
    ({ of, isExplicit, keys }) => of === 'invoice' && isExplicit && /^\d+$/.test(keys[0] ?? ''),
  );
  if (invoices.size > 1 || new Set(numbers.map(({ keys }) => keys[0])).size > 1)
    return { doubt: DOUBTS.severalInvoices };

  const isNamedTwice = invoice && named.some((target) => !target.invoice);
  const isBorneOut =
    isNamedTwice || named.some((one) => fitsSum(one, line.amount) || (!one.invoice && isDistinctive(one)));
  if (isThirdParty(line, first, own) && !isBorneOut) return { doubt: DOUBTS.stranger(first) };
  return { contract: first.contract, invoice, by: invoice ? 'invoice' : 'contract' };
}

/** By the numbers in the purpose, then by the payer's code. Where two answers are possible there is none. */
export function matchLine(line: BankLine, directory: Directory, mentions = mentionsIn(line.purpose)): Match {
  const own = directory.ofPayer(line.code);
  const readings = readingsOf(line, mentions, own, directory);
  const match = readings.length > 0 ? byNumber(line, mentions, readings, own) : byCode(own);
  if (match.doubt) return match;
  if (isSpent(match)) return { doubt: DOUBTS.over(match) };
  const { balanceOn, receivedOn } = match.contract;
  if (balanceOn && line.paidOn <= balanceOn) return { doubt: DOUBTS.inOpeningBalance(match) };
  if (!balanceOn && daysBetween(line.paidOn, receivedOn) > DAYS_PAID_AHEAD)
    return { doubt: DOUBTS.beforeContract(match) };
  const doubt = otherMeaningOf(line, mentions, match, match.by === 'code', directory);
  return doubt ? { doubt } : match;
}

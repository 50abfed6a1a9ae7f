import { daysBetween } from '../../rules/base/days/day.ts';
import type { Phrase } from '../../rules/base/language.ts';
import { isPositive, minusUah, type Uah } from '../../rules/base/money/amounts.ts';
import type { BankLine } from '../model/statement.ts';
import { type Directory, fitsSum, isAmong, preferring, type Target } from './directory.ts';
import { DOUBTS } from './doubts.ts';
import { type Purpose, parsePurpose } from './mentions.ts';
import { namesOtherGoods, otherMeaningOf } from './other-meaning.ts';
import { contradictsDay, hasUnknownBeside, type Reading, readingsOf, strayReadingsOf } from './readings.ts';
import { nameKeyOf } from './spelling.ts';
import { type Part, splitOf } from './split.ts';

/** Money that came earlier than this before the application was more likely meant for something else. */
const DAYS_PAID_AHEAD = 31;

/** The parts make up the line's whole sum. */
export type Match = { parts: Part[]; by: 'number' | 'code'; doubt?: undefined } | { doubt: Phrase };

const isSpent = ({ contract: { status, debt } }: Target): boolean =>
  (status === 'closed' || status === 'rejected') && !isPositive(debt);

/** Anyone's invoice or contract can be number 17. Few are "17/Е". */
const isDistinctive = ({ contract }: Target): boolean => !/^\d{1,5}$/.test(contract.contractNumber);

/** Where the statement has no code, the name tells. */
const isThirdParty = ({ code, payer }: BankLine, { contract }: Target, own: Target[]): boolean =>
  code ? own.length === 0 : !!payer && nameKeyOf(payer) !== nameKeyOf(contract.consumerName);

const targetsOf = (readings: Reading[]): Target[] => readings.flatMap(({ targets }) => targets);

function byCode({ amount }: BankLine, own: Target[]): Match {
  const [target, ...others] = preferring(own, (one) => !isSpent(one));
  if (!target) return { doubt: DOUBTS.unknown };
  if (others.length > 0) return { doubt: DOUBTS.severalOfPayer([target, ...others]) };
  return { parts: [{ ...target, amount }], by: 'code' };
}

/** A number that several contracts share is of the one that every other number allows too. */
function narrowed(readings: Reading[]): Reading[] {
  const isAgreed = (one: Target): boolean => readings.every(({ targets }) => isAmong(targets)(one));
  return readings.map(({ mention, targets }) => ({ mention, targets: preferring(targets, isAgreed) }));
}

/** Catches a second number that is written in a way that was not understood. */
function owingTheRest(amount: Uah, { contract, invoice }: Target, directory: Directory): Target | undefined {
  const owed = invoice?.unpaid ?? contract.debt;
  const rest = minusUah(amount, owed);
  if (!isPositive(owed) || !isPositive(rest)) return undefined;
  return directory.ofPayer(contract.code).find((other) => other.contract !== contract && other.contract.debt === rest);
}

function partsOf({ amount }: BankLine, purpose: Purpose, readings: Reading[], directory: Directory): Part[] | Phrase {
  const { mentions, sums } = purpose;
  const named = targetsOf(readings);
  const [first] = preferring(named, ({ invoice }) => !!invoice);
  const isOneContract = !!first && named.every(isAmong([first]));
  const several = isOneContract ? DOUBTS.severalInvoices : DOUBTS.severalNamed(named);
  if (hasUnknownBeside('invoice', mentions, readings)) return several;
  if (hasUnknownBeside('contract', mentions, readings)) return DOUBTS.unknownBeside(named);

  const isOne = isOneContract && named.every(({ invoice }) => !invoice || invoice === first.invoice);
  const strays = strayReadingsOf(mentions, named, directory);
  if (isOne && fitsSum(first, amount)) return [{ ...first, amount }];
  if (isOne && strays.length === 0) {
    const other = owingTheRest(amount, first, directory);
    return other ? DOUBTS.restFitsAnother(first, other) : [{ ...first, amount }];
  }
  const parts = isOne ? undefined : splitOf(amount, readings, sums);
  if (parts || strays.length === 0) return parts ?? several;
  return splitOf(amount, [...readings, ...strays], sums) ?? DOUBTS.severalNamed([...named, ...targetsOf(strays)]);
}

function byNumber(line: BankLine, purpose: Purpose, readings: Reading[], own: Target[], directory: Directory): Match {
  for (const { mention, targets } of readings) {
    const invoice = targets.find((target) => contradictsDay(mention, target))?.invoice;
    if (invoice) return { doubt: DOUBTS.otherDay(invoice) };
  }
  const parts = partsOf(line, purpose, readings, directory);
  if (!Array.isArray(parts)) return { doubt: parts };
  const foreign = own.length > 0 && parts.find((part) => !isAmong(own)(part));
  if (foreign) return { doubt: DOUBTS.disagree(foreign, own) };

  for (const part of parts.filter((one) => isThirdParty(line, one, own))) {
    const isContractNamed = targetsOf(readings).some((one) => !one.invoice && one.contract === part.contract);
    if (isContractNamed && (part.invoice || isDistinctive(part))) continue;
    if (!fitsSum(part, part.amount)) return { doubt: DOUBTS.stranger(part) };
    if (namesOtherGoods(line.purpose)) return { doubt: DOUBTS.otherGoods(part) };
  }
  return { parts, by: 'number' };
}

function doubtOfContract({ paidOn }: BankLine, target: Target): Phrase | undefined {
  const { balanceOn, receivedOn } = target.contract;
  if (isSpent(target)) return DOUBTS.over(target);
  if (balanceOn) return paidOn <= balanceOn ? DOUBTS.inOpeningBalance(target) : undefined;
  return daysBetween(paidOn, receivedOn) > DAYS_PAID_AHEAD ? DOUBTS.beforeContract(target) : undefined;
}

/** By the numbers in the purpose, then by the payer's code. Where two answers are possible there is none. */
export function matchLine(line: BankLine, directory: Directory, purpose = parsePurpose(line.purpose)): Match {
  const own = directory.ofPayer(line.code);
  const readings = narrowed(readingsOf(line, purpose.mentions, own, directory));
  const match = readings.length > 0 ? byNumber(line, purpose, readings, own, directory) : byCode(line, own);
  if (match.doubt) return match;
  const restsOnCode = readings.every(({ mention }) => directory.named(mention).length === 0);
  const doubt =
    match.parts.map((part) => doubtOfContract(line, part)).find(Boolean) ??
    otherMeaningOf(line, purpose.mentions, match.parts, restsOnCode, directory);
  return doubt ? { doubt } : match;
}

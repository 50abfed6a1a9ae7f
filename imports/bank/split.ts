import { groupedBy } from '../../rules/base/collections.ts';
import { decimal, isPositive, sumUah, type Uah } from '../../rules/base/money/amounts.ts';
import type { KnownContract, Target } from './directory.ts';
import type { StatedSum } from './figures.ts';
import type { Reading } from './readings.ts';

/** So much of a line's money is for this contract or invoice. */
export interface Part extends Target {
  amount: Uah;
  /** The amount is the contract's debt, and the purpose does not give it. */
  restsOnDebt?: boolean;
}

type Placed = Target & { at: number };

/** Each invoice, and each contract that has none named, once. None if a number can be read in two ways. */
function placedBy(readings: Reading[]): Placed[] | undefined {
  if (readings.some(({ targets }) => new Set(targets).size > 1)) return undefined;
  const all = readings.flatMap(({ mention: { at }, targets }) => targets.map((target) => ({ ...target, at })));
  const placed = [...groupedBy(all, ({ contract, invoice }) => invoice ?? contract).values()]
    .flatMap((same) => same.slice(0, 1))
    .filter(({ contract, invoice }) => invoice || !all.some((one) => one.invoice && one.contract === contract))
    .sort((a, b) => a.at - b.at);
  return new Set(placed.map(({ at }) => at)).size === placed.length ? placed : undefined;
}

/** The purpose's own sums, if each number has one: all after their numbers, or all before. */
function statedFor(placed: Placed[], sums: StatedSum[]): Uah[] | undefined {
  if (sums.length !== placed.length) return undefined;
  const alternate = (shift: number): boolean =>
    sums.every(({ at }, index) => placed.filter((one) => one.at < at).length === index + shift);
  return alternate(0) || alternate(1) ? sums.map(({ amount }) => amount) : undefined;
}

const exceedsInvoice = ({ invoice, amount }: Part): boolean =>
  !!invoice && [invoice.unpaid, ...invoice.asks].every((asked) => decimal(amount).gt(asked));

/** Parts that make up the amount to the kopeck: as the purpose states them, or else as they are owed. */
export function splitOf(amount: Uah, readings: Reading[], stated: StatedSum[]): Part[] | undefined {
  const placed = placedBy(readings);
  if (!placed) return undefined;
  const sums = stated.filter((sum) => sum.amount !== amount);
  function partsOf(amounts: (Uah | undefined)[]): Part[] | undefined {
    const parts = amounts.flatMap((one, index) => {
      const target = placed?.[index];
      return target && one && isPositive(one)
        ? [{ contract: target.contract, invoice: target.invoice, amount: one }]
        : [];
    });
    return parts.length === amounts.length && sumUah(parts.map((part) => part.amount)) === amount ? parts : undefined;
  }

  const asStated = statedFor(placed, sums);
  if (asStated) {
    const parts = partsOf(asStated);
    return parts?.some(exceedsInvoice) ? undefined : parts;
  }
  const owed = placed.map(({ contract, invoice }) => (invoice ? [invoice.unpaid, ...invoice.asks] : [contract.debt]));
  // Like goes with like: what is unpaid of each invoice, or each total, or each first instalment.
  const ways = Array.from({ length: Math.max(...owed.map(({ length }) => length)) }, (_, way) =>
    partsOf(owed.map((amounts) => amounts[way] ?? amounts[0])),
  );
  const isBesideItsNumber = (parts: Part[], { at, amount: sum }: StatedSum): boolean => {
    const before = placed.filter((one) => one.at < at).length;
    const isOneOfAll = before === placed.length && sums.length === placed.length;
    return (isOneOfAll ? parts : parts.slice(Math.max(before - 1, 0), before || 1)).some((one) => one.amount === sum);
  };
  return ways
    .find((parts) => parts && sums.every((sum) => isBesideItsNumber(parts, sum)))
    ?.map((part) => ({ ...part, restsOnDebt: !part.invoice }));
}

export interface PlannedPayment {
  contract: KnownContract;
  invoiceIds: string[];
  amount: Uah;
}

/** One payment pays its invoices off in turn, so it can stand for several parts only if each pays off its invoice. */
export function paymentsOf(parts: Part[]): PlannedPayment[] {
  return [...groupedBy(parts, ({ contract }) => contract)].flatMap(([contract, own]) => {
    const groups = own.every(({ invoice, amount }) => invoice?.unpaid === amount) ? [own] : own.map((one) => [one]);
    return groups.map((group) => ({
      contract,
      invoiceIds: group.flatMap(({ invoice }) => invoice?.id ?? []),
      amount: sumUah(group.map(({ amount }) => amount)),
    }));
  });
}

import { decimal, type Kwh, minusUah, type Price, sumUah, type Uah, uah } from './amounts.ts';
import { Ratio } from './ratio.ts';

export interface Charge {
  net: Uah;
  vat: Uah;
  total: Uah;
}

/** `net` and `vat` are each rounded to the kopeck, and `total` is their sum. */
export function chargeFor(volume: Kwh, unitPrice: Price, vatPercent: string): Charge {
  const net = uah(decimal(volume).times(unitPrice));
  const vat = uah(Ratio.of(net).times(Ratio.percent(vatPercent)));
  return { net, vat, total: sumUah([net, vat]) };
}

const WHOLE = Ratio.of(100);
export const shareOf = (total: Uah, percent: Ratio): Uah => uah(Ratio.of(total).times(percent).over(WHOLE));

/** Each part is its share of the total, rounded. Where the shares make 100%, the last takes the remainder. */
export function splitByShares(total: Uah, percents: readonly Ratio[]): Uah[] {
  const takesRemainder = Ratio.sum(percents).compare(WHOLE) === 0 ? percents.findLastIndex((p) => !p.isZero()) : -1;
  let left = total;
  return percents.map((percent, index) => {
    const share = shareOf(total, percent);
    const part = index === takesRemainder || decimal(share).gt(left) ? left : share;
    left = minusUah(left, part);
    return part;
  });
}

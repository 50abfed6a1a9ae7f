import { invariant, present } from '../invariant.ts';
import { divideHalfUp, gcd, Ratio } from '../money/ratio.ts';

/** A value for each hour of a period, kept as whole numbers over one denominator so that sums are exact and quick. */
export class Hourly {
  readonly tops: readonly bigint[];
  readonly bottom: bigint;

  constructor(tops: readonly bigint[], bottom: bigint) {
    this.tops = tops;
    this.bottom = bottom;
  }

  static of(decimals: readonly string[]): Hourly {
    const parts = decimals.map((value) => value.split('.'));
    const places = parts.reduce((most, [, fraction = '']) => Math.max(most, fraction.length), 0);
    const tops = parts.map(([whole, fraction = '']) => BigInt(whole + fraction.padEnd(places, '0')));
    return new Hourly(tops, 10n ** BigInt(places));
  }

  static filled(value: Ratio, hours: number): Hourly {
    return new Hourly(new Array<bigint>(hours).fill(value.top), value.bottom);
  }

  static concat(parts: readonly Hourly[]): Hourly {
    const bottom = parts.reduce((common, part) => leastCommon(common, part.bottom), 1n);
    return new Hourly(
      parts.flatMap((part) => part.topsOver(bottom)),
      bottom,
    );
  }

  get hours(): number {
    return this.tops.length;
  }

  /** Combines hour with hour. `combine` gets both over their common denominator, and answers over it too. */
  zip(other: Hourly, combine: (a: bigint, b: bigint, hour: number) => bigint): Hourly {
    invariant(this.hours === other.hours, 'hourly values cover the same hours');
    const bottom = leastCommon(this.bottom, other.bottom);
    const others = other.topsOver(bottom);
    return new Hourly(
      this.topsOver(bottom).map((top, hour) => combine(top, present(others[hour], 'an hour'), hour)),
      bottom,
    );
  }

  plus(other: Hourly): Hourly {
    return this.zip(other, (a, b) => a + b);
  }

  times(other: Hourly): Hourly {
    invariant(this.hours === other.hours, 'hourly values cover the same hours');
    return new Hourly(
      this.tops.map((top, hour) => top * present(other.tops[hour], 'an hour')),
      this.bottom * other.bottom,
    );
  }

  scaledBy(factor: Ratio): Hourly {
    return this.times(Hourly.filled(factor, this.hours));
  }

  rounded(places: number): Hourly {
    const bottom = 10n ** BigInt(places);
    return new Hourly(
      this.tops.map((top) => divideHalfUp(top * bottom, this.bottom)),
      bottom,
    );
  }

  sum(): Ratio {
    return new Ratio(
      this.tops.reduce((total, top) => total + top, 0n),
      this.bottom,
    );
  }

  private topsOver(bottom: bigint): readonly bigint[] {
    const factor = bottom / this.bottom;
    return factor === 1n ? this.tops : this.tops.map((top) => top * factor);
  }
}

const leastCommon = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

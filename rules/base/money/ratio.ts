import { invariant } from '../invariant.ts';

const abs = (value: bigint): bigint => (value < 0n ? -value : value);

const POWERS_OF_TEN = Array.from({ length: 20 }, (_, power) => 10n ** BigInt(power));
export const tenTo = (power: number): bigint => POWERS_OF_TEN[power] ?? 10n ** BigInt(power);

export function gcd(a: bigint, b: bigint): bigint {
  let x = abs(a);
  let y = abs(b);
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

/** The nearest whole number to top ÷ bottom, halves away from zero. `bottom` is positive. */
export function divideHalfUp(top: bigint, bottom: bigint): bigint {
  const magnitude = (2n * abs(top) + bottom) / (2n * bottom);
  return top < 0n ? -magnitude : magnitude;
}

/**
 * An exact fraction. A decimal cut off at any length can land just short of a half that the true value sits on
 * (1 ÷ 3 × 1.5), and so round to the wrong kopeck; a fraction cannot.
 */
export class Ratio {
  static readonly ZERO = new Ratio(0n);
  static readonly ONE = new Ratio(1n);

  readonly top: bigint;
  readonly bottom: bigint;

  constructor(top: bigint, bottom = 1n) {
    invariant(bottom !== 0n, 'a divisor is not zero');
    const common = bottom === 1n ? 1n : gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    this.top = top / common;
    this.bottom = bottom / common;
  }

  /** From plain decimal text, or a whole number. */
  static of(value: string | number): Ratio {
    if (typeof value === 'number') return new Ratio(BigInt(value));
    invariant(/^-?\d+(\.\d+)?$/.test(value), `"${value}" is a decimal`);
    const point = value.indexOf('.');
    if (point < 0) return new Ratio(BigInt(value));
    return new Ratio(BigInt(value.slice(0, point) + value.slice(point + 1)), tenTo(value.length - point - 1));
  }

  static percent(value: string): Ratio {
    return Ratio.of(value).over(Ratio.of(100));
  }

  static sum(values: readonly Ratio[]): Ratio {
    return values.reduce((total, value) => total.plus(value), Ratio.ZERO);
  }

  plus(other: Ratio): Ratio {
    return new Ratio(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  minus(other: Ratio): Ratio {
    return new Ratio(this.top * other.bottom - other.top * this.bottom, this.bottom * other.bottom);
  }

  times(other: Ratio): Ratio {
    return new Ratio(this.top * other.top, this.bottom * other.bottom);
  }

  over(other: Ratio): Ratio {
    return new Ratio(this.top * other.bottom, this.bottom * other.top);
  }

  /** Below, at or above zero as this is less than, equal to or more than the other. */
  compare(other: Ratio): number {
    const difference = this.top * other.bottom - other.top * this.bottom;
    return Number(difference > 0n) - Number(difference < 0n);
  }

  min(other: Ratio): Ratio {
    return this.compare(other) <= 0 ? this : other;
  }

  max(other: Ratio): Ratio {
    return this.compare(other) >= 0 ? this : other;
  }

  isZero(): boolean {
    return this.top === 0n;
  }

  toFixed(places: number): string {
    const scaled = divideHalfUp(this.top * tenTo(places), this.bottom);
    const digits = String(abs(scaled)).padStart(places + 1, '0');
    const point = digits.length - places;
    return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${places ? '.' : ''}${digits.slice(point)}`;
  }

  /** At most 12 places: exact for any sum of inputs, and rounded for a quotient shown in a working. */
  toString(): string {
    if (this.bottom === 1n) return String(this.top);
    const text = this.toFixed(12);
    let end = text.length;
    while (text[end - 1] === '0') end -= 1;
    return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
  }
}

import { invariant } from '../base/invariant.ts';

/** A `number` holds whole numbers exactly up to twice this, so even the sum of two of them is exact. */
const SMALL = 2 ** 52;
const isSmall = (value: bigint): boolean => value <= SMALL && value >= -SMALL;

/** One operation, for each way that whole numbers are held. */
export interface Operation {
  small(a: number, b: number, index: number): number;
  large(a: bigint, b: bigint, index: number): bigint;
}

export const PLUS: Operation = { small: (a, b) => a + b, large: (a, b) => a + b };
export const MINUS: Operation = { small: (a, b) => a - b, large: (a, b) => a - b };
export const TIMES: Operation = { small: (a, b) => a * b, large: (a, b) => a * b };

/** Takes the first of each pair where the test holds, and else the second. */
export function picking(
  test: <Whole extends number | bigint>(a: Whole, b: Whole, index: number) => boolean,
): Operation {
  const pick = <Whole extends number | bigint>(a: Whole, b: Whole, index: number) => (test(a, b, index) ? a : b);
  return { small: pick, large: pick };
}

/** Gives 1 where the test holds, and else 0. */
export const testing = (test: <Whole extends number | bigint>(a: Whole, b: Whole) => boolean): Operation => ({
  small: (a, b) => (test(a, b) ? 1 : 0),
  large: (a, b) => (test(a, b) ? 1n : 0n),
});

const [MINUS_SIGN, POINT, DIGIT_0] = [45, 46, 48];

/** Nothing, if some value has more places than these or is not small. */
function readSmall(decimals: readonly string[], places: number): number[] | undefined {
  const wholes = new Array<number>(decimals.length);
  for (let index = 0; index < decimals.length; index += 1) {
    const text = decimals[index] as string;
    const isNegative = text.charCodeAt(0) === MINUS_SIGN;
    let whole = 0;
    let lacking = places;
    for (let at = isNegative ? 1 : 0; at < text.length; at += 1) {
      const code = text.charCodeAt(at);
      if (code >= DIGIT_0 && code <= DIGIT_0 + 9) whole = whole * 10 + (code - DIGIT_0);
      else if (code === POINT && lacking === places) lacking -= text.length - at - 1;
      else return undefined;
    }
    for (; lacking > 0; lacking -= 1) whole *= 10;
    if (lacking < 0 || whole > SMALL) return undefined;
    wholes[index] = isNegative ? -whole : whole;
  }
  return wholes;
}

function placesOf(text = ''): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}

/**
 * A list of whole numbers of any size. While all are small they are held as `number`, which is many times quicker than
 * `bigint`. A result that would not be small is worked out again in `bigint`, so nothing is ever rounded.
 */
export class Wholes {
  readonly length: number;
  private readonly small: readonly number[] | undefined;
  private widened: readonly bigint[] | undefined;

  private constructor(small: readonly number[] | undefined, large?: readonly bigint[]) {
    this.small = small;
    this.widened = large;
    this.length = (small ?? large ?? []).length;
  }

  static of(values: readonly bigint[]): Wholes {
    return new Wholes(values.every(isSmall) ? values.map(Number) : undefined, values);
  }

  static filled(value: bigint, length: number): Wholes {
    if (isSmall(value)) return new Wholes(new Array<number>(length).fill(Number(value)));
    return new Wholes(undefined, new Array<bigint>(length).fill(value));
  }

  /** The decimals with the point moved right by as many places as the longest has. */
  static read(decimals: readonly string[]): { wholes: Wholes; places: number } {
    // Most lists have the same places throughout, and are read in one pass.
    let places = placesOf(decimals[0]);
    let small = readSmall(decimals, places);
    if (!small) {
      places = decimals.reduce((most, text) => Math.max(most, placesOf(text)), 0);
      small = readSmall(decimals, places);
    }
    if (small) return { wholes: new Wholes(small), places };
    const large = decimals.map((text) => BigInt(text.replace('.', '') + '0'.repeat(places - placesOf(text))));
    return { wholes: new Wholes(undefined, large), places };
  }

  static concat(parts: readonly Wholes[]): Wholes {
    const small = parts.map((part) => part.small);
    if (small.every((part) => part !== undefined)) return new Wholes(joined(small));
    return new Wholes(undefined, joined(parts.map((part) => part.large)));
  }

  get large(): readonly bigint[] {
    this.widened ??= (this.small ?? []).map(BigInt);
    return this.widened;
  }

  /** The limit is beyond any small number. */
  exceeds(limit: bigint): boolean {
    return !this.small && this.large.some((value) => value > limit || value < -limit);
  }

  zip(other: Wholes, operation: Operation): Wholes {
    invariant(this.length === other.length, 'hourly values cover the same hours');
    const small = this.small && other.small && zipSmall(this.small, other.small, operation.small);
    if (small) return new Wholes(small);
    const others = other.large;
    return Wholes.of(this.large.map((value, index) => operation.large(value, others[index] as bigint, index)));
  }

  times(factor: bigint): Wholes {
    if (factor === 1n) return this;
    const small = this.small && isSmall(factor) && timesSmall(this.small, Number(factor));
    return small ? new Wholes(small) : Wholes.of(this.large.map((value) => value * factor));
  }

  sum(): bigint {
    const { small } = this;
    if (!small) return this.large.reduce((total, value) => total + value, 0n);
    let carried = 0n;
    let total = 0;
    for (let index = 0; index < small.length; index += 1) {
      total += small[index] as number;
      if (Math.abs(total) <= SMALL) continue;
      carried += BigInt(total);
      total = 0;
    }
    return carried + BigInt(total);
  }
}

/** Nothing, if a result is not small. Rounding cannot make a large one look small. */
function zipSmall(a: readonly number[], b: readonly number[], operate: Operation['small']): number[] | undefined {
  const results = new Array<number>(a.length);
  for (let index = 0; index < a.length; index += 1) {
    const result = operate(a[index] as number, b[index] as number, index);
    if (Math.abs(result) > SMALL) return undefined;
    results[index] = result;
  }
  return results;
}

function timesSmall(values: readonly number[], factor: number): number[] | undefined {
  const results = new Array<number>(values.length);
  for (let index = 0; index < values.length; index += 1) {
    const result = (values[index] as number) * factor;
    if (Math.abs(result) > SMALL) return undefined;
    results[index] = result;
  }
  return results;
}

/** As `flat`, which is many times slower. */
export const joined = <Item>(lists: readonly (readonly Item[])[]): Item[] => ([] as Item[]).concat(...lists);

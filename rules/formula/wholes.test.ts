import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../test/property.ts';
import { MINUS, PLUS, TIMES, Wholes } from './wholes.ts';

/** Crowded around the sizes at which a sum or a product no longer fits a `number`. */
const whole = fc
  .tuple(fc.constantFrom(0n, 2n ** 26n, 2n ** 51n, 2n ** 52n, 2n ** 53n), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
  .map(([size, offset, sign]) => (size + offset) * sign);

test('sums, differences and products are exact on both sides of the largest exact number', () =>
  forAll([fc.array(fc.tuple(whole, whole), { maxLength: 4 })], (pairs) => {
    const [left, right] = [0, 1].map((side) => Wholes.read(pairs.map((pair) => String(pair[side]))).wholes);
    for (const [, factor] of pairs) expect(left.times(factor).large).toEqual(pairs.map(([a]) => a * factor));
    for (const [operation, expected] of [
      [PLUS, pairs.map(([a, b]) => a + b)],
      [MINUS, pairs.map(([a, b]) => a - b)],
      [TIMES, pairs.map(([a, b]) => a * b)],
    ]) {
      expect(left.zip(right, operation).large).toEqual(expected);
      expect(left.zip(right, operation).sum()).toBe(expected.reduce((a, b) => a + b, 0n));
    }
  }));

test('a long list of small numbers has an exact sum that is not small', () => {
  expect(Wholes.filled(2n ** 52n - 1n, 745).sum()).toBe((2n ** 52n - 1n) * 745n);
});

test.each([
  [['1.5', '-0.025', '7'], 3, [1500n, -25n, 7000n]],
  [['0.10', '3'], 2, [10n, 300n]],
  [['999999999999.9999999999', '-1'], 10, [9999999999999999999999n, -10000000000n]],
])('%j is read to its longest places', (decimals, places, wholes) => {
  const read = Wholes.read(decimals);
  expect([read.places, read.wholes.large]).toEqual([places, wholes]);
});

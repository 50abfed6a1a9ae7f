import { invariant } from '../invariant.ts';
import { Ratio } from '../money/ratio.ts';
import { Hourly } from './hourly.ts';
import type { Operator } from './parse.ts';
import type { Value } from './value.ts';

export type Numeric = Ratio | Hourly;

/** A yes is 1 and a no is 0, which lets one set of operators serve single and hourly conditions. */
export function numeric(value: Value): Numeric {
  invariant(typeof value !== 'string', 'a checked formula does no sums on text');
  return typeof value === 'boolean' ? Ratio.of(Number(value)) : value;
}

export const overHours = (value: Numeric, hours: number): Hourly =>
  value instanceof Hourly ? value : Hourly.filled(value, hours);

function either(
  left: Numeric,
  right: Numeric,
  single: (a: Ratio, b: Ratio) => Value,
  hourly: (a: Hourly, b: Hourly) => Hourly,
): Value {
  if (left instanceof Ratio && right instanceof Ratio) return single(left, right);
  const { hours } = left instanceof Hourly ? left : (right as Hourly);
  return hourly(overHours(left, hours), overHours(right, hours));
}

function test(left: Numeric, right: Numeric, holds: (a: bigint, b: bigint) => boolean): Value {
  return either(
    left,
    right,
    (a, b) => holds(a.top * b.bottom, b.top * a.bottom),
    (a, b) => new Hourly(a.zip(b, (x, y) => (holds(x, y) ? 1n : 0n)).tops, 1n),
  );
}

/** For operations that commute with scaling: + - min max. */
function combine(left: Numeric, right: Numeric, tops: (a: bigint, b: bigint) => bigint): Value {
  return either(
    left,
    right,
    (a, b) => new Ratio(tops(a.top * b.bottom, b.top * a.bottom), a.bottom * b.bottom),
    (a, b) => a.zip(b, tops),
  );
}

function multiply(left: Numeric, right: Numeric): Value {
  return either(
    left,
    right,
    (a, b) => a.times(b),
    (a, b) => a.times(b),
  );
}

const OPERATIONS: Record<Operator | 'min' | 'max', (left: Numeric, right: Numeric) => Value> = {
  '+': (left, right) => combine(left, right, (a, b) => a + b),
  '-': (left, right) => combine(left, right, (a, b) => a - b),
  min: (left, right) => combine(left, right, (a, b) => (a - b < 0n ? a : b)),
  max: (left, right) => combine(left, right, (a, b) => (a - b > 0n ? a : b)),
  '*': multiply,
  '/': (left, right) => multiply(left, Ratio.ONE.over(right as Ratio)),
  '<': (left, right) => test(left, right, (a, b) => a < b),
  '<=': (left, right) => test(left, right, (a, b) => a <= b),
  '>': (left, right) => test(left, right, (a, b) => a > b),
  '>=': (left, right) => test(left, right, (a, b) => a >= b),
  '==': (left, right) => test(left, right, (a, b) => a === b),
  '!=': (left, right) => test(left, right, (a, b) => a !== b),
  '&&': (left, right) => test(left, right, (a, b) => a !== 0n && b !== 0n),
  '||': (left, right) => test(left, right, (a, b) => a !== 0n || b !== 0n),
};

export function operate(operator: keyof typeof OPERATIONS, left: Value, right: Value): Value {
  if (typeof left === 'string') return (left === right) === (operator === '==');
  return OPERATIONS[operator](numeric(left), numeric(right));
}

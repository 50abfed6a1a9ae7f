import { invariant } from '../base/invariant.ts';
import { Ratio } from '../base/money/ratio.ts';
import { Hourly } from './hourly.ts';
import type { Operator } from './parse.ts';
import type { Value } from './value.ts';
import { MINUS, type Operation, PLUS, picking, testing } from './wholes.ts';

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

type Operate = (left: Numeric, right: Numeric) => Value;

function test(holds: Parameters<typeof testing>[0]): Operate {
  const operation = testing(holds);
  return (left, right) =>
    either(
      left,
      right,
      (a, b) => holds(a.top * b.bottom, b.top * a.bottom),
      (a, b) => new Hourly(a.zip(b, operation).wholes, 1n),
    );
}

/** For operations that commute with scaling: + - min max. */
function combine(operation: Operation): Operate {
  return (left, right) =>
    either(
      left,
      right,
      (a, b) => new Ratio(operation.large(a.top * b.bottom, b.top * a.bottom, 0), a.bottom * b.bottom),
      (a, b) => a.zip(b, operation),
    );
}

function multiply(left: Numeric, right: Numeric): Value {
  if (right instanceof Hourly) return left instanceof Hourly ? left.times(right) : right.scaledBy(left);
  return left instanceof Hourly ? left.scaledBy(right) : left.times(right);
}

const OPERATIONS: Record<Operator | 'min' | 'max', Operate> = {
  '+': combine(PLUS),
  '-': combine(MINUS),
  min: combine(picking((a, b) => a < b)),
  max: combine(picking((a, b) => a > b)),
  '*': multiply,
  '/': (left, right) => multiply(left, Ratio.ONE.over(right as Ratio)),
  '<': test((a, b) => a < b),
  '<=': test((a, b) => a <= b),
  '>': test((a, b) => a > b),
  '>=': test((a, b) => a >= b),
  '==': test((a, b) => a === b),
  '!=': test((a, b) => a !== b),
  '&&': test((a, b) => Boolean(a && b)),
  '||': test((a, b) => Boolean(a || b)),
};

export function operate(operator: keyof typeof OPERATIONS, left: Value, right: Value): Value {
  if (typeof left === 'string') return (left === right) === (operator === '==');
  return OPERATIONS[operator](numeric(left), numeric(right));
}

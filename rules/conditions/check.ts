import { Month } from '../days/month.ts';
import { typeOfName } from '../formula/check.ts';
import { FormulaError } from '../formula/parse.ts';
import { type Scope, typeInWords, type ValueType } from '../formula/value.ts';
import { Figure } from '../money/amounts.ts';
import { type Comparison, type Condition, comparisonsOf, ORDER_OPERATORS, otherFactOf } from './condition.ts';

function fits(value: unknown, { of, choices }: ValueType): boolean {
  if (of === 'boolean') return typeof value === 'boolean';
  if (of === 'text') return typeof value === 'string' && (choices?.includes(value) ?? true);
  return (of === 'number' ? Figure : Month).safeParse(value).success;
}

function checkComparison(comparison: Comparison, scope: Scope): void {
  const { fact, operator, value } = comparison;
  const type = typeOfName(fact, scope);
  const other = otherFactOf(comparison);
  const otherType = other === undefined ? undefined : typeOfName(other, scope);
  const is = `"${fact}" is ${type.choices ? `one of ${type.choices.join(', ')}` : typeInWords(type)}`;

  if (type.hourly || otherType?.hourly) throw new FormulaError('compares an hourly value: sum() it in a step first');
  if (ORDER_OPERATORS.some((name) => name === operator) && (type.of === 'boolean' || type.of === 'text')) {
    throw new FormulaError(`${is}, which has no order: use equal, notEqual, in or notIn`);
  }
  if (Array.isArray(value) !== (operator === 'in' || operator === 'notIn')) {
    throw new FormulaError(`"${fact}": give a list to in and notIn, and a single value to the other operators`);
  }
  const comparable = otherType ? otherType.of === type.of : [value].flat().every((item) => fits(item, type));
  if (!comparable) throw new FormulaError(`${is}, and cannot be compared with ${JSON.stringify(value)}`);
}

/** Throws a FormulaError at the first unknown fact, or comparison of unlike things. */
export function checkCondition(condition: Condition, scope: Scope): void {
  for (const comparison of comparisonsOf(condition)) checkComparison(comparison, scope);
}

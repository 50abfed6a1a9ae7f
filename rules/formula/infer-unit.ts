import { present } from '../base/invariant.ts';
import { Ratio } from '../base/money/ratio.ts';
import type { Formula } from './parse.ts';
import { isSame, PLAIN, surelyDiffer, times, type Unit } from './unit.ts';

export interface Inference {
  unitOf(name: string): Unit | undefined;
  /** Two things are added, compared or chosen between, and their units differ. */
  onClash(a: Unit, b: Unit): void;
}

const [HUNDRED, THOUSAND] = [Ratio.of(100), Ratio.of(1000)];

/** The unit of things that must share one. Those whose unit is unknown are taken to have it. */
export function commonUnit(units: readonly (Unit | undefined)[], onClash: Inference['onClash']): Unit | undefined {
  const [first, ...others] = units.filter((unit) => unit !== undefined);
  const odd = first && others.find((other) => surelyDiffer(first, other));
  if (first && odd) onClash(first, odd);
  return first && others.every((other) => isSame(first, other)) ? first : undefined;
}

function factorsOf(formula: Formula, power: number): [Formula, number][] {
  if (formula.node !== 'operation' || (formula.operator !== '*' && formula.operator !== '/')) return [[formula, power]];
  return [...factorsOf(formula.left, power), ...factorsOf(formula.right, formula.operator === '/' ? -power : power)];
}

/** What multiplying by a bare number does to a unit. A very large or small one may hold a conversion within it. */
function scaled(unit: Unit, factor: Ratio): Unit | undefined {
  const size = factor.max(Ratio.ONE.over(factor));
  const power = factor.compare(Ratio.ONE);
  if (size.compare(THOUSAND) === 0) {
    return { ...unit, thousands: unit.thousands - power, isLoose: unit.isLoose || unit.thousands === 0 };
  }
  if (size.compare(HUNDRED) === 0 && unit.percent * power < 0) return { ...unit, percent: unit.percent + power };
  const isModest = size.compare(unit.percent === 0 ? HUNDRED : Ratio.of(10)) < 0;
  return isModest ? { ...unit, isLoose: true } : undefined;
}

/** The whole product is taken at once, since its `/ 1000` may stand anywhere in it. */
function unitOfProduct(formula: Formula, inference: Inference): Unit | undefined {
  const numbers: Ratio[] = [];
  const units: (Unit | undefined)[] = [];
  for (const [factor, power] of factorsOf(formula, 1)) {
    if (factor.node === 'literal' && factor.value instanceof Ratio && !factor.value.isZero()) {
      numbers.push(power > 0 ? factor.value : Ratio.ONE.over(factor.value));
    } else {
      const unit = inferUnit(factor, inference);
      units.push(unit && times(PLAIN, unit, power));
    }
  }
  if (units.length === 0 || !units.every((unit) => unit !== undefined)) return undefined;
  const product = units.reduce((a, b) => times(a, b, 1));
  return numbers.reduce<Unit | undefined>((unit, factor) => unit && scaled(unit, factor), product);
}

/** The unit of a checked formula, or nothing where that is not sure. */
export function inferUnit(formula: Formula, inference: Inference): Unit | undefined {
  const common = (parts: readonly Formula[]) =>
    commonUnit(
      parts.map((part) => inferUnit(part, inference)),
      inference.onClash,
    );
  switch (formula.node) {
    case 'literal':
      return undefined;
    case 'name':
      return inference.unitOf(formula.name);
    case 'operation': {
      const { operator, left, right } = formula;
      if (operator === '*' || operator === '/') return unitOfProduct(formula, inference);
      const unit = common([left, right]);
      return operator === '+' || operator === '-' ? unit : undefined;
    }
    case 'call':
      if (formula.name !== 'if') return common(formula.args);
      inferUnit(present(formula.args[0], 'a condition'), inference);
      return common(formula.args.slice(1));
  }
}

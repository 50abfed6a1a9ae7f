import { addMonths, type Month } from '../../base/days/month.ts';
import { Ratio } from '../../base/money/ratio.ts';
import type { Scalar, ValueType } from '../value.ts';
import { type Comparison, type Condition, comparisonsOf, factsOf, otherFactOf } from './condition.ts';
import { TYPED_OPERATORS } from './decide.ts';

/** The values that a name can have. */
export interface Range extends ValueType {
  min?: string;
  max?: string;
  isWhole?: boolean;
}

export type Witness = ReadonlyMap<string, Scalar>;

/** Stands for any text that the condition does not mention. */
const OTHER_TEXT = '…';
const TWO = Ratio.of(2);

/** A comparison gives one answer all the way between two bounds, so one value from each stretch tries them all. */
function numbersAround(bounds: readonly string[], { min, max, isWhole }: Range): Ratio[] {
  const marks = [...bounds, min ?? '0', max ?? '0'].map((bound) => Ratio.of(bound)).sort((a, b) => a.compare(b));
  const near = marks.flatMap((mark) => [mark, mark.plus(Ratio.ONE), mark.minus(Ratio.ONE)]);
  const between = marks.map((mark, index) => mark.plus(marks[index + 1] ?? mark).over(TWO));
  const values = isWhole ? near.map((value) => Ratio.of(value.toFixed(0))) : [...near, ...between];
  return [...new Map(values.map((value) => [value.toString(), value])).values()].filter(
    (value) => (!min || value.compare(Ratio.of(min)) >= 0) && (!max || value.compare(Ratio.of(max)) <= 0),
  );
}

function candidatesOf(range: Range, bounds: readonly string[]): readonly Scalar[] {
  switch (range.of) {
    case 'boolean':
      return [true, false];
    case 'text':
      return range.choices ?? [...bounds, OTHER_TEXT];
    case 'month':
      return bounds.flatMap((month) => [0, 1, -1].map((shift) => addMonths(month as Month, shift)));
    case 'number':
      return numbersAround(bounds, range);
  }
}

/** Looks for values that make checked conditions hold. All of its searches share one allowance of work. */
export class Search {
  private workLeft = 300_000;

  /** `never` is certain. `unknown` means that the work ran out, or that the search cannot be exhaustive. */
  witness(condition: Condition, rangeOf: (name: string) => Range): Witness | 'never' | 'unknown' {
    if (this.workLeft <= 0) return 'unknown';
    const comparisons = comparisonsOf(condition);
    const linked = new Set(comparisons.filter(otherFactOf).flatMap(factsOf));
    const boundsOf = (name: string): string[] => {
      const isPeer = (fact: string) => linked.has(name) && linked.has(fact) && rangeOf(fact).of === rangeOf(name).of;
      const values = comparisons.filter(({ fact }) => fact === name || isPeer(fact)).flatMap(({ value }) => value);
      this.workLeft -= comparisons.length + 10 * values.length;
      return [...new Set(values.filter((value) => typeof value === 'string'))];
    };
    const open: [string, readonly Scalar[]][] = [];
    for (const name of new Set(factsOf(condition))) {
      const bounds = boundsOf(name);
      if (this.workLeft <= 0) return 'unknown';
      open.push([name, candidatesOf(rangeOf(name), bounds)]);
    }
    const found = this.extend(condition, new Map(), open);
    return found ?? (this.workLeft <= 0 || linked.size > 0 ? 'unknown' : 'never');
  }

  private extend(condition: Condition, given: Witness, open: [string, readonly Scalar[]][]): Witness | undefined {
    const holds = this.holds(condition, given);
    if (holds !== undefined) return holds ? given : undefined;
    const [[name, candidates] = ['', []], ...rest] = open;
    for (const value of candidates) {
      if (this.workLeft <= 0) break;
      const found = this.extend(condition, new Map(given).set(name, value), rest);
      if (found) return found;
    }
    return undefined;
  }

  /** Undefined while a name that has no value yet could turn it either way. */
  private holds(condition: Condition, given: Witness): boolean | undefined {
    if ('fact' in condition) return this.compare(condition, given);
    if ('not' in condition) {
      const inner = this.holds(condition.not, given);
      return inner === undefined ? undefined : !inner;
    }
    const decisive = 'any' in condition;
    const parts = (decisive ? condition.any : condition.all).map((part) => this.holds(part, given));
    if (parts.includes(decisive)) return decisive;
    return parts.includes(undefined) ? undefined : !decisive;
  }

  private compare({ fact, operator, value }: Comparison, given: Witness): boolean | undefined {
    this.workLeft -= Array.isArray(value) ? value.length : 1;
    const [left, right] = [
      given.get(fact),
      typeof value === 'object' && 'fact' in value ? given.get(value.fact) : value,
    ];
    return left === undefined || right === undefined ? undefined : TYPED_OPERATORS[operator](left, right);
  }
}

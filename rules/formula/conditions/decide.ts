import { Engine, type TopLevelCondition } from 'json-rules-engine';
import { memoize } from '../../base/collections.ts';
import { inOrder } from '../../base/days/day.ts';
import { Ratio } from '../../base/money/ratio.ts';
import { isMissing, type Lookup, Missing, type Scalar, type Value } from '../value.ts';
import { type Comparison, type Condition, comparisonsOf, factsOf, type OPERATORS, otherFactOf } from './condition.ts';

export interface Rule {
  id: string;
  when: Condition;
}

/** A rule is `Missing` when a fact that is not known could still turn it either way. */
export interface Verdict<R extends Rule> {
  rule: R;
  holds: boolean | Missing;
}

type Facts = Map<string, Value | Missing>;
type Operand = Scalar | string[];

function compare(fact: Scalar, operand: Operand): number {
  if (!(fact instanceof Ratio)) return inOrder(String(fact), String(operand));
  return fact.compare(operand instanceof Ratio ? operand : Ratio.of(String(operand)));
}

const isAmong = (fact: Scalar, list: Operand): boolean => [list].flat().some((item) => compare(fact, item) === 0);

/** These replace the engine's own operators, which compare decimals as text: to them "9" is more than "10". */
export const TYPED_OPERATORS: Record<(typeof OPERATORS)[number], (fact: Scalar, operand: Operand) => boolean> = {
  equal: (fact, operand) => compare(fact, operand) === 0,
  notEqual: (fact, operand) => compare(fact, operand) !== 0,
  lessThan: (fact, operand) => compare(fact, operand) < 0,
  lessThanInclusive: (fact, operand) => compare(fact, operand) <= 0,
  greaterThan: (fact, operand) => compare(fact, operand) > 0,
  greaterThanInclusive: (fact, operand) => compare(fact, operand) >= 0,
  in: isAmong,
  notIn: (fact, operand) => !isAmong(fact, operand),
};

const ALWAYS_TRUE = '$true';

/** Replaces each comparison of an unknown fact by the answer that pushes the whole condition towards `outcome`. */
function assuming(outcome: boolean, condition: Condition, facts: Facts): Condition {
  if ('not' in condition) return { not: assuming(!outcome, condition.not, facts) };
  if ('all' in condition) return { all: condition.all.map((part) => assuming(outcome, part, facts)) };
  if ('any' in condition) return { any: condition.any.map((part) => assuming(outcome, part, facts)) };
  const unknown = factsOf(condition).some((name) => isMissing(facts.get(name)));
  return unknown ? { fact: ALWAYS_TRUE, operator: 'equal', value: outcome } : condition;
}

/** An engine serves one run: runs that overlap on the same engine silently skip rules. */
async function fires(when: Condition, facts: Facts, hope: boolean): Promise<boolean> {
  const conditions = { all: [assuming(hope, when, facts)] } as TopLevelCondition;
  const engine = new Engine([{ conditions, event: { type: 'holds' } }]);
  for (const [name, operator] of Object.entries(TYPED_OPERATORS)) engine.addOperator(name, operator);
  const { events } = await engine.run({ ...Object.fromEntries(facts), [ALWAYS_TRUE]: true });
  return events.length > 0;
}

/** Null if a fact that is not known could turn it either way. */
async function outcomeOf(when: Condition, facts: Facts, isSure: boolean): Promise<boolean | null> {
  const surely = await fires(when, facts, false);
  return isSure || surely === (await fires(when, facts, true)) ? surely : null;
}

const MOST_OUTCOMES = 1000;

/**
 * The engine takes longer over one rule than a month's hours take to price. A condition's outcome depends only on how
 * its comparisons come out, so it is asked once for each way in which they do.
 */
const studied = memoize((when: Condition) => ({
  names: [...new Set(factsOf(when))],
  comparisons: comparisonsOf(when),
  outcomes: new Map<string, boolean | null>(),
}));

const numberIn = memoize(({ value }: Comparison) => Ratio.of(String(value)));

function operandOf(comparison: Comparison, fact: unknown, facts: Facts): unknown {
  const other = otherFactOf(comparison);
  if (other !== undefined) return facts.get(other);
  return fact instanceof Ratio && typeof comparison.value === 'string' ? numberIn(comparison) : comparison.value;
}

function signOf(comparison: Comparison, facts: Facts): '+' | '-' | '?' {
  const fact = facts.get(comparison.fact);
  const operand = operandOf(comparison, fact, facts);
  if (isMissing(fact) || isMissing(operand)) return '?';
  return TYPED_OPERATORS[comparison.operator](fact as Scalar, operand as Operand) ? '+' : '-';
}

/** Runs the rules on json-rules-engine, and answers for each in the order given. */
export async function decide<R extends Rule>(rules: readonly R[], lookup: Lookup): Promise<Verdict<R>[]> {
  const facts: Facts = new Map();
  const verdicts: Verdict<R>[] = [];
  for (const rule of rules) {
    const { names, comparisons, outcomes } = studied(rule.when);
    for (const name of names) if (!facts.has(name)) facts.set(name, await lookup(name));
    const signs = comparisons.reduce((all, comparison) => all + signOf(comparison, facts), '');
    let outcome = outcomes.get(signs);
    if (outcome === undefined) {
      outcome = await outcomeOf(rule.when, facts, !signs.includes('?'));
      if (outcomes.size < MOST_OUTCOMES) outcomes.set(signs, outcome);
    }
    verdicts.push({ rule, holds: outcome ?? Missing.among(names.map((name) => facts.get(name))) });
  }
  return verdicts;
}

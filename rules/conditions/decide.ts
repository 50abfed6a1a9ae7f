import { Engine, type TopLevelCondition } from 'json-rules-engine';
import { inOrder } from '../days/day.ts';
import { isMissing, type Lookup, Missing, type Scalar, type Value } from '../formula/value.ts';
import { Ratio } from '../money/ratio.ts';
import { type Condition, factsOf, type OPERATORS } from './condition.ts';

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
async function firing(rules: readonly Rule[], facts: Facts, hope: boolean): Promise<Set<string>> {
  const engine = new Engine(
    rules.map(({ id, when }) => ({
      conditions: { all: [assuming(hope, when, facts)] } as TopLevelCondition,
      event: { type: id },
    })),
  );
  for (const [name, operator] of Object.entries(TYPED_OPERATORS)) engine.addOperator(name, operator);
  const { events } = await engine.run({ ...Object.fromEntries(facts), [ALWAYS_TRUE]: true });
  return new Set(events.map((event) => event.type));
}

/** Runs the rules on json-rules-engine, and answers for each in the order given. */
export async function decide<R extends Rule>(rules: readonly R[], lookup: Lookup): Promise<Verdict<R>[]> {
  const facts: Facts = new Map();
  for (const name of new Set(rules.flatMap(({ when }) => factsOf(when)))) facts.set(name, await lookup(name));

  const surely = await firing(rules, facts, false);
  const possibly = [...facts.values()].some(isMissing) ? await firing(rules, facts, true) : surely;
  return rules.map((rule) => ({
    rule,
    holds:
      surely.has(rule.id) === possibly.has(rule.id)
        ? surely.has(rule.id)
        : Missing.among(factsOf(rule.when).map((name) => facts.get(name))),
  }));
}

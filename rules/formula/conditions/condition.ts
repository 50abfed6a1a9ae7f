import { z } from 'zod';
import { fault } from '../../base/language.ts';
import { line, Name } from '../../base/text.ts';

export const ORDER_OPERATORS = ['lessThan', 'lessThanInclusive', 'greaterThan', 'greaterThanInclusive'] as const;
export const OPERATORS = ['equal', 'notEqual', 'in', 'notIn', ...ORDER_OPERATORS] as const;

/** Numbers are decimal strings. The engine's `path` and `params` are refused. */
const Comparison = z.strictObject({
  fact: Name,
  operator: z.enum(OPERATORS),
  value: z.union(
    [z.boolean(), line(200), z.array(line(200)).min(1).max(200), z.strictObject({ fact: Name })],
    fault(
      'must be true, false, a text or number in quotes, a list of those, or another name',
      'має бути значенням «так» чи «ні», текстом, числом у лапках, списком або іншою назвою',
    ),
  ),
});
export type Comparison = z.infer<typeof Comparison>;

export type Condition = Comparison | { all: Condition[] } | { any: Condition[] } | { not: Condition };

const EMPTY = fault('must hold at least one condition', 'має містити щонайменше одну умову');

/** A condition in json-rules-engine's own form. */
export const Condition: z.ZodType<Condition, Condition> = z
  .lazy(() =>
    z.union([
      Comparison,
      z.strictObject({ all: z.array(Condition).min(1, EMPTY).max(50) }),
      z.strictObject({ any: z.array(Condition).min(1, EMPTY).max(50) }),
      z.strictObject({ not: Condition }),
    ]),
  )
  .meta({ id: 'Condition' });

export function comparisonsOf(condition: Condition): Comparison[] {
  if ('fact' in condition) return [condition];
  if ('not' in condition) return comparisonsOf(condition.not);
  return ('all' in condition ? condition.all : condition.any).flatMap(comparisonsOf);
}

/** Each comparison with its path, which starts from the condition's own `field`. */
export function placedComparisons(condition: Condition, field: string): [field: string, Comparison][] {
  if ('fact' in condition) return [[field, condition]];
  if ('not' in condition) return placedComparisons(condition.not, `${field}.not`);
  const [group, parts] = 'all' in condition ? ['all', condition.all] : ['any', condition.any];
  return parts.flatMap((part, index) => placedComparisons(part, `${field}.${group}[${index}]`));
}

export const otherFactOf = ({ value }: Comparison): string | undefined =>
  typeof value === 'object' && 'fact' in value ? value.fact : undefined;

export function factsOf(condition: Condition): string[] {
  return comparisonsOf(condition).flatMap((comparison) => [comparison.fact, otherFactOf(comparison) ?? []].flat());
}

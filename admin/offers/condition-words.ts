import type { Comparison, Condition } from '../../rules/conditions/condition.ts';
import type { Offer } from '../../rules/offer/offer.ts';
import { figure, localised, yesOrNo } from '../language/format.ts';
import { t } from '../language/language.ts';
import { figureLabel } from './figure-names.ts';

const SIGNS: Record<Comparison['operator'], string> = {
  equal: '=',
  notEqual: '≠',
  lessThan: '<',
  lessThanInclusive: '≤',
  greaterThan: '>',
  greaterThanInclusive: '≥',
  in: '∈',
  notIn: '∉',
};

/** A figure in local form, and a yes, a no or a word as itself. */
export function scalarInWords(value: string): string {
  if (value === 'true' || value === 'false') return yesOrNo(value === 'true');
  return /^-?\d+(\.\d+)?$/.test(value) ? figure(value) : localised(value);
}

function operandInWords(offer: Offer, value: Comparison['value']): string {
  if (Array.isArray(value)) return value.map(scalarInWords).join('; ');
  return typeof value === 'object' ? figureLabel(offer, value.fact) : scalarInWords(String(value));
}

export function conditionInWords(offer: Offer, condition: Condition, isPart = false): string {
  if ('not' in condition) return `${t('not', 'не')} (${conditionInWords(offer, condition.not)})`;
  if ('fact' in condition)
    return `${figureLabel(offer, condition.fact)} ${SIGNS[condition.operator]} ${operandInWords(offer, condition.value)}`;
  const [parts, word] = 'all' in condition ? [condition.all, t(' and ', ' і ')] : [condition.any, t(' or ', ' або ')];
  const text = parts.map((part) => conditionInWords(offer, part, true)).join(word);
  return isPart && parts.length > 1 ? `(${text})` : text;
}

import { keyOf, nameKeyOf } from '../bank/spelling.ts';

const IN_FULL = {
  ТОВ: /товариство з обмеженою відповідальністю|тзов/i,
  ПП: /приватне підприємство/i,
  ФОП: /фізична особа[\s\p{Pd}]+підприємець/iu,
};

const shortened = (name: string): string =>
  Object.entries(IN_FULL).reduce((text, [form, words]) => text.replace(words, form), name);

const wordsOf = (name: string): string => keyOf(name).split(' ').sort().join(' ');

/** Spelling and a legal form that is left out do not count. Another form does: ТОВ «Липа» and ПП «Липа» are two firms. */
export function isSameName(one: string, other: string): boolean {
  const [a, b] = [shortened(one), shortened(other)];
  const hasNoForm = (name: string) => keyOf(name) === nameKeyOf(name);
  return nameKeyOf(a) === nameKeyOf(b) && (hasNoForm(a) || hasNoForm(b) || wordsOf(a) === wordsOf(b));
}

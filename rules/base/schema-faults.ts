import type { z } from 'zod';
import { joined, type Phrase, phraseOf, say } from './language.ts';

type Issue = z.core.$ZodIssue;

export interface Fault {
  path: PropertyKey[];
  text: Phrase;
}

const MAX_FAULTS = 10;

export const REQUIRED = say('is required', 'потрібно заповнити');
const UNKNOWN = say('is not a known field: check its spelling, or remove it', 'такого поля немає: перевірте назву');
const NO_FORM = say('has none of the forms that it may take', 'не відповідає жодній із допустимих форм');

const MAX_DEPTH = 40;
export const TOO_DEEP = say(
  `is nested over ${MAX_DEPTH} deep: flatten it`,
  `має понад ${MAX_DEPTH} рівнів вкладення: спростіть`,
);

/** Asked before a schema is, since a recursive one would follow any depth until the stack ran out. */
export function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

const KINDS: Record<string, Phrase> = {
  string: say('a text in quotes', 'текстом'),
  boolean: say('true or false, without quotes', 'значенням «так» або «ні»'),
  number: say('a number without quotes', 'числом'),
  int: say('a whole number', 'цілим числом'),
  array: say('a list', 'списком'),
  object: say('a JSON object', 'об’єктом JSON'),
  record: say('a JSON object', 'об’єктом JSON'),
};

const oneOf = (values: unknown[]) =>
  say(`must be one of ${values.join(', ')}`, `має бути одним із: ${values.join(', ')}`);

/** Words for what a schema gives no words of its own for. */
function inWords(issue: Issue | z.core.$ZodRawIssue): Phrase | undefined {
  const verb = 'origin' in issue && issue.origin === 'array' ? say('hold', 'містити') : say('be', 'бути');
  switch (issue.code) {
    case 'invalid_type': {
      const kind = KINDS[issue.expected] ?? say(issue.expected, issue.expected);
      return issue.input === undefined ? REQUIRED : say(`must be ${kind.en}`, `має бути ${kind.uk}`);
    }
    case 'invalid_value':
      return oneOf(issue.values);
    case 'invalid_union':
      return 'options' in issue && Array.isArray(issue.options) ? oneOf(issue.options) : NO_FORM;
    case 'too_big':
      if (issue.origin === 'string') {
        return say(
          `must be at most ${issue.maximum} characters long`,
          `кількість символів має бути не більшою за ${issue.maximum}`,
        );
      }
      return say(`must ${verb.en} at most ${issue.maximum}`, `має ${verb.uk} щонайбільше ${issue.maximum}`);
    case 'too_small':
      if (issue.origin === 'string' && issue.minimum === 1) return say('must not be empty', 'не може бути порожнім');
      return say(`must ${verb.en} at least ${issue.minimum}`, `має ${verb.uk} щонайменше ${issue.minimum}`);
    default:
      return undefined;
  }
}

const strangersIn = (form: readonly Issue[]): number =>
  form.flatMap((issue) => (issue.code === 'unrecognized_keys' && issue.path.length === 0 ? issue.keys : [])).length;

function faultsOf(issue: Issue, outer: PropertyKey[] = []): Fault[] {
  const path = [...outer, ...issue.path];
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => ({ path: [...path, key], text: UNKNOWN }));
  if (issue.code === 'invalid_key') return issue.issues.flatMap((inner) => faultsOf(inner, path));
  if (issue.code === 'invalid_union') {
    // Of the forms that a value may take, the one that was meant knows the most of its keys, and then has the fewest faults.
    const meant = issue.errors.filter((form) =>
      form.some((inner) => inner.path.length > 0 || inner.code === 'unrecognized_keys'),
    );
    const [closest] = meant
      .map((form) => ({ strangers: strangersIn(form), faults: form.flatMap((inner) => faultsOf(inner, path)) }))
      .sort((a, b) => a.strangers - b.strangers || a.faults.length - b.faults.length);
    if (closest) return closest.faults;
  }
  const general = inWords(issue);
  const text = general?.en === issue.message ? general : phraseOf(issue);
  const isAbsent = issue.input === undefined && issue.code !== 'custom' && text !== REQUIRED;
  return [{ path, text: isAbsent ? joined([say('is required, and', 'потрібно заповнити;'), text]) : text }];
}

/** The value as the schema reads it, or the first few things that are wrong with it. */
export function checked<Value>(
  schema: z.ZodType<Value>,
  data: unknown,
  maxFaults = MAX_FAULTS,
): { value: Value } | { faults: Fault[] } {
  const result = schema.safeParse(data, { error: (issue) => inWords(issue)?.en, reportInput: true });
  if (result.success) return { value: result.data };
  const faults = result.error.issues.slice(0, maxFaults).flatMap((issue) => faultsOf(issue));
  return { faults: faults.slice(0, maxFaults) };
}

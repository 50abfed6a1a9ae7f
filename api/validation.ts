import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import { Refusal } from '../rules/refusal.ts';
import { fieldPath } from '../rules/words.ts';

type Issue = z.core.$ZodIssue;

const MAX_DEPTH = 40;
const MAX_FAULTS = 10;

const KINDS: Record<string, string> = {
  string: 'a text in quotes',
  boolean: 'true or false, without quotes',
  number: 'a number without quotes',
  int: 'a whole number',
  array: 'a list',
  object: 'a JSON object',
  record: 'a JSON object',
};

/** Words for what a schema gives no words of its own for. */
const inWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === 'invalid_type')
    return issue.input === undefined ? 'is required' : `must be ${KINDS[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code === 'invalid_union' && Array.isArray(issue.options))
    return `must be one of ${issue.options.join(', ')}`;
  if (issue.code === 'too_big') return `must ${issue.origin === 'array' ? 'hold' : 'be'} at most ${issue.maximum}`;
  if (issue.code === 'too_small') return `must ${issue.origin === 'array' ? 'hold' : 'be'} at least ${issue.minimum}`;
  return undefined;
};

function faultsOf(issue: Issue, outer: PropertyKey[] = []): { path: PropertyKey[]; message: string }[] {
  const path = [...outer, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: 'is not a known field: check its spelling, or remove it',
    }));
  }
  if (issue.code === 'invalid_key') return issue.issues.flatMap((inner) => faultsOf(inner, path));
  if (issue.code === 'invalid_union') {
    // Of the forms that a value may take, the one with the fewest faults inside it is the one that was meant.
    const meant = issue.errors.filter((form) =>
      form.some((inner) => inner.path.length > 0 || inner.code === 'unrecognized_keys'),
    );
    const [closest] = meant
      .map((form) => form.flatMap((inner) => faultsOf(inner, path)))
      .sort((a, b) => a.length - b.length);
    if (closest) return closest;
  }
  const isAbsent = issue.input === undefined && issue.code !== 'custom';
  return [
    {
      path,
      message:
        isAbsent && !issue.message.startsWith('is required') ? `is required, and ${issue.message}` : issue.message,
    },
  ];
}

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

/** Nothing is coerced and no field is dropped: what does not fit the schema is refused, by the name of its field. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = 'body' }) =>
  (data: unknown) => {
    if (isTooDeep(data))
      return { error: new Refusal('invalid', `is nested over ${MAX_DEPTH} deep: flatten it.`, httpPart) };
    const result = schema.safeParse(data, { error: inWords, reportInput: true });
    if (result.success) return { value: result.data };

    const faults = result.error.issues
      .slice(0, MAX_FAULTS)
      .flatMap((issue) => faultsOf(issue))
      .slice(0, MAX_FAULTS)
      .map(({ path, message }) => ({ field: fieldPath(path).slice(0, 200) || httpPart, message }));
    const message = faults.map((fault, index) => `${index ? `${fault.field}: ` : ''}${fault.message}.`).join(' ');
    const field = faults[0]?.field;
    return { error: new Refusal(httpPart === 'params' && field === 'id' ? 'not-found' : 'invalid', message, field) };
  };

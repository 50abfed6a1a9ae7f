import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import { joined, say } from '../rules/language.ts';
import { invalid, Refusal } from '../rules/refusal.ts';
import { checked } from '../rules/schema-faults.ts';
import { fieldPath } from '../rules/words.ts';

const MAX_DEPTH = 40;
const TOO_DEEP = say(
  `is nested over ${MAX_DEPTH} deep: flatten it.`,
  `має понад ${MAX_DEPTH} рівнів вкладення: спростіть.`,
);

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

/** Nothing is coerced and no field is dropped: what does not fit the schema is refused, by the name of its field. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = 'body' }) =>
  (data: unknown) => {
    if (isTooDeep(data)) return { error: invalid(httpPart, TOO_DEEP) };
    const result = checked(schema, data);
    if ('value' in result) return result;

    const faults = result.faults.map(({ path, text }) => ({ field: fieldPath(path).slice(0, 200) || httpPart, text }));
    const sentences = faults.map(({ field, text }, index) => {
      const place = index ? `${field}: ` : '';
      return say(`${place}${text.en}.`, `${place}${text.uk}.`);
    });
    const field = faults[0]?.field;
    return {
      error: new Refusal(httpPart === 'params' && field === 'id' ? 'not-found' : 'invalid', joined(sentences), field),
    };
  };

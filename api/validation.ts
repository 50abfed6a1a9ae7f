import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import { joined, say } from '../rules/base/language.ts';
import { invalid, Refusal } from '../rules/base/refusal.ts';
import { checked, isTooDeep, TOO_DEEP } from '../rules/base/schema-faults.ts';
import { fieldPath } from '../rules/base/text.ts';

export const tooDeep = (part: string): Refusal => invalid(part, `${TOO_DEEP.en}.`, `${TOO_DEEP.uk}.`);

/** Nothing is coerced and no field is dropped: what does not fit the schema is refused, by the name of its field. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = 'body' }) =>
  (data: unknown) => {
    if (isTooDeep(data)) return { error: tooDeep(httpPart) };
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

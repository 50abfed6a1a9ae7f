import { randomUUID } from 'node:crypto';
import type { FastifySchemaCompiler } from 'fastify';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import type { z } from 'zod';
import { joined, say } from '../rules/base/language.ts';
import { invalid, Refusal } from '../rules/base/refusal.ts';
import { checked, isTooDeep, TOO_DEEP } from '../rules/base/schema-faults.ts';
import { fieldPath } from '../rules/base/text.ts';
import { answerError, BODY_LIMIT_MIB } from './errors.ts';

/** Nothing is coerced and no field is dropped: what does not fit the schema is refused, by the name of its field. */
const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = 'body' }) =>
  (data: unknown) => {
    if (isTooDeep(data)) return { error: invalid(httpPart, `${TOO_DEEP.en}.`, `${TOO_DEEP.uk}.`) };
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

/** A server with no routes yet, for the API or for a worker's probes. */
export function createServer(log: FastifyBaseLogger, trustProxy?: string): FastifyInstance {
  const app = Fastify({
    loggerInstance: log,
    bodyLimit: BODY_LIMIT_MIB * 2 ** 20,
    trustProxy,
    frameworkErrors: answerError,
    // A failure is looked up by this in the logs of several processes, so it cannot be a counter.
    genReqId: () => `req-${randomUUID().slice(-12)}`,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);

  // Closing waits for every connection, and one that was busy as it began would be kept alive after its reply.
  let isClosing = false;
  app.addHook('preClose', async () => {
    isClosing = true;
  });
  app.addHook('onResponse', async () => {
    if (isClosing) app.server.closeIdleConnections();
  });
  return app;
}

import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import { answerError, BODY_LIMIT_MIB } from './errors.ts';
import { validatorCompiler } from './validation.ts';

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

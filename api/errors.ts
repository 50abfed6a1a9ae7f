import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal, type RefusalKind } from '../rules/refusal.ts';

const STATUS: Record<RefusalKind, number> = {
  invalid: 422,
  conflict: 409,
  'not-found': 404,
  unauthenticated: 401,
  forbidden: 403,
  throttled: 429,
};

export const BODY_LIMIT_MIB = 8;

const REMEDIES: Record<string, string> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: 'The body must be JSON: send it with "Content-Type: application/json".',
  FST_ERR_CTP_EMPTY_JSON_BODY: 'The body is empty: send a JSON object.',
  FST_ERR_CTP_INVALID_JSON_BODY: 'The body is not valid JSON: check its quotes, commas and brackets.',
  FST_ERR_CTP_BODY_TOO_LARGE: `The body is over ${BODY_LIMIT_MIB} MiB: send the data in parts.`,
};

export function answerError(error: FastifyError | Refusal, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  if (error instanceof Refusal)
    return reply.code(STATUS[error.kind]).send({ message: error.message, field: error.field });
  if (error.statusCode && error.statusCode < 500) {
    return reply.code(error.statusCode).send({ message: REMEDIES[error.code] ?? error.message });
  }
  if (error.name === 'AbortError')
    return reply.code(503).send({ message: 'Strum is stopping: repeat this once it is back.' });
  request.log.error({ err: error }, 'A request failed');
  return reply.code(500).send({ message: `Strum failed on this request. Its log has the cause, under ${request.id}.` });
}

export function answerUnknownRoute(request: FastifyRequest, reply: FastifyReply): FastifyReply {
  return reply
    .code(404)
    .send({ message: `There is no route ${request.method} ${request.url}: /api/openapi.json lists them.` });
}

import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { type Phrase, say } from '../rules/base/language.ts';
import { Refusal, type RefusalKind } from '../rules/base/refusal.ts';
import { ATTEMPT_WINDOW_MINUTES } from '../store/access/attempts.ts';

const STATUS: Record<RefusalKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  invalid: 422,
  throttled: 429,
};

export const BODY_LIMIT_MIB = 8;

const REMEDIES: Record<string, string> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: 'The body must be JSON: send it with "Content-Type: application/json".',
  FST_ERR_CTP_EMPTY_JSON_BODY: 'The body is empty: send a JSON object.',
  FST_ERR_CTP_INVALID_JSON_BODY: 'The body is not valid JSON: check its quotes, commas and brackets.',
  FST_ERR_CTP_BODY_TOO_LARGE: `The body is over ${BODY_LIMIT_MIB} MiB: send the data in parts.`,
};

const STOPPING = say(
  'Strum is stopping: repeat this once it is back.',
  'Strum зупиняється: повторіть, коли він запрацює.',
);

export function answerError(error: FastifyError | Refusal, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  if (error instanceof Refusal) {
    const { kind, message, field, text } = error;
    if (kind === 'unauthenticated') reply.header('www-authenticate', 'Bearer');
    if (kind === 'throttled' && !reply.hasHeader('retry-after'))
      reply.header('retry-after', ATTEMPT_WINDOW_MINUTES * 60);
    return reply.code(STATUS[kind]).send({ message, field, text });
  }
  if (error.statusCode && error.statusCode < 500) {
    return reply.code(error.statusCode).send({ message: REMEDIES[error.code] ?? error.message });
  }
  const fail = (status: number, text: Phrase) => reply.code(status).send({ message: text.en, text });
  if (error.name === 'AbortError') return fail(503, STOPPING);
  request.log.error({ err: error }, 'A request failed');
  return fail(
    500,
    say(
      `Strum failed on this request. Its log has the cause, under ${request.id}.`,
      `Strum не зміг виконати запит. Причина — у його журналі, під позначкою ${request.id}.`,
    ),
  );
}

export function answerUnknownRoute(request: FastifyRequest, reply: FastifyReply): FastifyReply {
  return reply
    .code(404)
    .send({ message: `There is no route ${request.method} ${request.url}: /api/openapi.json lists them.` });
}

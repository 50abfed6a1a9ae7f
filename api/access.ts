import { createHash, timingSafeEqual } from 'node:crypto';
import type { onRequestAsyncHookHandler } from 'fastify';

const digest = (token: string): Buffer => createHash('sha256').update(token).digest();

export function requireToken(token: string): onRequestAsyncHookHandler {
  const expected = digest(token);
  return async (request, reply) => {
    const [, given] = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (given && timingSafeEqual(digest(given), expected)) return undefined;
    const message = 'The token is missing or wrong: send "Authorization: Bearer" with the API token.';
    return reply.code(401).header('www-authenticate', 'Bearer').send({ message });
  };
}

import { createHash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { isTooDeep } from '../../rules/base/schema-faults.ts';
import { tooDeep } from '../validation.ts';

const inOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Tells one request from another. The spacing of JSON and the order of its fields make no difference. */
export function digestOf({ method, url, body }: FastifyRequest): string {
  const hash = createHash('sha256').update(`${method} ${url}\n`);
  if (body instanceof Uint8Array) return hash.update(body).digest('base64url');
  if (isTooDeep(body)) throw tooDeep('body');
  return hash.update(JSON.stringify(body, inOrder) ?? '').digest('base64url');
}

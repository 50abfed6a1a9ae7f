import { createHmac } from 'node:crypto';
import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyRequest } from 'fastify';
import { say } from '../../rules/base/language.ts';
import { Refusal } from '../../rules/base/refusal.ts';
import { isSameSecret } from '../../store/access/secrets.ts';
import type { Store } from '../../store/store.ts';

export const CSRF_HEADER = 'x-csrf-token';

/** A browser does not tell ports apart for cookies, and a sandbox often runs beside the real thing. */
export const cookieName = ({ id }: Store): string => `strum-${id.slice(0, 8)}`;

/** Behind a TLS proxy the request itself is plain, but the browser's origin is not. */
export function cookieOptions({ protocol, headers }: FastifyRequest): CookieSerializeOptions {
  return {
    path: '/',
    httpOnly: true,
    sameSite: 'strict',
    secure: protocol === 'https' || !!headers.origin?.startsWith('https:'),
  };
}

/** Only a page of this origin can read it, while the browser sends the cookie for any page of the site. */
export const csrfTokenOf = (secret: string): string => createHmac('sha256', secret).update('csrf').digest('base64url');

const FORGED = say(
  'This request did not come from a page of this session: reload the page, and repeat it.',
  'Запит надійшов не зі сторінки цього сеансу: оновіть сторінку й повторіть.',
);

/** With no session, as when signing in, the browser's word on where the request comes from has to do. */
export function refuseForgery({ method, headers }: FastifyRequest, secret?: string): void {
  if (method === 'GET' || method === 'HEAD') return;
  const isForeign = (headers['sec-fetch-site'] ?? 'same-origin') !== 'same-origin';
  if (isForeign || (secret && !isSameSecret(String(headers[CSRF_HEADER]), csrfTokenOf(secret)))) {
    throw new Refusal('forbidden', FORGED);
  }
}

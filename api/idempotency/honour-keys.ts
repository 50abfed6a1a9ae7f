import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Store } from '../../store/store.ts';
import { actorOf } from '../access/actor.ts';
import { type Answer, answerOnce, type KeyedRequest, type RouteKind } from './answer-once.ts';
import { CallersHeaders, KEY_HEADER, StrangersHeaders } from './header.ts';
import { digestOf } from './request-digest.ts';

declare module 'fastify' {
  interface FastifySchema {
    /** A plain write needs none. The OpenAPI document shows it. */
    'x-idempotency'?: RouteKind;
  }
}

const READS = ['GET', 'HEAD', 'OPTIONS'];

/** Runs a handler with a reply that sends nothing, since no answer may leave before its changes are committed. */
async function answerOf(reply: FastifyReply, handle: (reply: FastifyReply) => unknown): Promise<Answer> {
  let sent: unknown;
  const held: FastifyReply = Object.assign(Object.create(reply), {
    // biome-ignore lint/suspicious/noThenProperty: awaiting a real reply waits until it has been sent
    then: undefined,
    send(payload: unknown) {
      sent = payload;
      return held;
    },
  });
  const returned = await handle(held);
  return { status: reply.statusCode, body: String(reply.serialize(sent ?? returned)) };
}

/** Makes every write route that is added to `app` from now on honour the `Idempotency-Key` header. */
export function honourKeys(app: FastifyInstance, store: Store): void {
  const once = answerOnce(store);
  const keyed = new WeakMap<FastifyRequest, KeyedRequest>();

  // Validation fills in defaults, which may differ between the releases that get a request and its retry.
  app.addHook('preValidation', async (request) => {
    const [key, actor] = [request.headers[KEY_HEADER], actorOf(request)];
    if (typeof key !== 'string' || !actor || READS.includes(request.method)) return;
    const caller = `${actor.kind}:${actor.id ?? actor.name}`;
    keyed.set(request, {
      caller,
      key,
      digest: digestOf(request),
      kind: request.routeOptions.schema?.['x-idempotency'],
    });
  });

  app.addHook('onRoute', (route) => {
    if ([route.method].flat().every((method) => READS.includes(method))) return;
    const { handler, schema } = route;
    if (schema?.headers) throw new Error(`${route.method} ${route.url} has headers of its own: add them to the key's`);
    route.schema = { ...schema, headers: schema?.['x-role'] ? CallersHeaders : StrangersHeaders };
    route.handler = async function (request, reply) {
      const withKey = keyed.get(request);
      if (!withKey) return handler.call(this, request, reply);
      const answer = await once(withKey, () => answerOf(reply, (held) => handler.call(this, request, held)));
      if (answer.isReplayed) reply.header('idempotent-replayed', 'true');
      return reply.code(answer.status).type('application/json; charset=utf-8').send(answer.body);
    };
  });
}

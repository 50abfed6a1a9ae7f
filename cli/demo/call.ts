import type { FastifyInstance } from 'fastify';

export type Call = <Reply = unknown>(method: 'GET' | 'POST' | 'PUT', path: string, body?: object) => Promise<Reply>;

/** The demo goes through the same routes as any other client. */
export function callerOf(app: FastifyInstance, token: string, signal: AbortSignal): Call {
  return async (method, path, body) => {
    signal.throwIfAborted();
    const reply = await app.inject({ method, url: `/api${path}`, body, headers: { authorization: `Bearer ${token}` } });
    if (reply.statusCode >= 300) throw new Error(`The demo failed at ${method} ${path}: ${reply.json().message}`);
    return reply.json();
  };
}

import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Store } from '../../store/store.ts';
import { Problem } from '../routing.ts';

export const healthRoutes: FastifyPluginAsyncZod<{ store: Store; checkTemporal(): Promise<void> }> = async (
  app,
  { store, checkTemporal },
) => {
  const response = { 200: z.object({ status: z.literal('ok') }), 503: Problem };
  app.get('/health', { schema: { summary: 'Whether work can be done', security: [], response } }, async (_, reply) => {
    const [database, temporal] = await Promise.allSettled([store.read(async () => {}), checkTemporal()]);
    if (database.status === 'rejected') return reply.code(503).send({ message: 'PostgreSQL does not answer.' });
    if (temporal.status === 'rejected') return reply.code(503).send({ message: 'Temporal does not answer.' });
    return { status: 'ok' as const };
  });
};

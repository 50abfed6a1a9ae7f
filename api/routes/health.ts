import { z } from 'zod';
import { Problem, type Routes } from '../routing.ts';

export const healthRoutes: Routes = async (app, { store, temporal }) => {
  const response = { 200: z.object({ status: z.literal('ok') }), 503: Problem };
  app.get('/health', { schema: { summary: 'Whether work can be done', security: [], response } }, async (_, reply) => {
    const [database, workflows] = await Promise.allSettled([store.read(async () => {}), temporal.check()]);
    if (database.status === 'rejected') return reply.code(503).send({ message: 'PostgreSQL does not answer.' });
    if (workflows.status === 'rejected') return reply.code(503).send({ message: 'Temporal does not answer.' });
    return { status: 'ok' as const };
  });
};

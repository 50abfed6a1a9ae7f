import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Store } from '../../store/store.ts';
import { Problem, type Temporal } from '../routing.ts';

interface HealthOptions {
  store: Store;
  temporal: Pick<Temporal, 'check'>;
  /** The API is: what it takes in waits in PostgreSQL. */
  isReadyWithoutTemporal: boolean;
}

export const healthRoutes: FastifyPluginAsyncZod<HealthOptions> = async (app, options) => {
  const { store, temporal, isReadyWithoutTemporal } = options;
  const response = { 200: z.object({ status: z.literal('ok') }), 503: Problem };
  const postgres = { name: 'PostgreSQL', check: () => store.read(async () => {}) };
  const both = [postgres, { name: 'Temporal', check: () => temporal.check() }];

  function probe(url: string, summary: string, servers: typeof both): void {
    const schema = { summary, security: [], response };
    app.get(url, { schema, config: { rateLimit: false }, logLevel: 'warn' }, async (_, reply) => {
      const answers = await Promise.allSettled(servers.map(({ check }) => check()));
      const silent = servers.find((_, index) => answers[index]?.status === 'rejected');
      if (silent) return reply.code(503).send({ message: `${silent.name} does not answer.` });
      return { status: 'ok' as const };
    });
  }

  probe('/health', 'Whether work can be done', both);
  probe('/health/live', 'Whether the process answers', []);
  probe('/health/ready', 'Whether requests can be taken', isReadyWithoutTemporal ? [postgres] : both);
};

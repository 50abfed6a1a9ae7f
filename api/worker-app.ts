import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { Store } from '../store/store.ts';
import { answerError } from './errors.ts';
import { serveMetrics } from './metrics/serve.ts';
import { healthRoutes } from './routes/health.ts';
import type { Temporal } from './routing.ts';
import { createServer } from './server.ts';

export interface WorkerAppOptions {
  store: Store;
  temporal: Pick<Temporal, 'check'>;
  metricsTokens: string[];
  log: FastifyBaseLogger;
}

/** All that a worker answers over HTTP: its probes and its metrics. */
export async function buildWorkerApp({ log, metricsTokens, ...servers }: WorkerAppOptions): Promise<FastifyInstance> {
  const app = createServer(log);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((_, reply) =>
    reply.code(404).send({ message: 'A worker answers only /health, /health/live, /health/ready and /metrics.' }),
  );
  serveMetrics(app, servers, metricsTokens);
  await app.register(healthRoutes, { ...servers, isReadyWithoutTemporal: false });
  return app;
}

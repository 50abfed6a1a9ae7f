import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { say } from '../../rules/base/language.ts';
import { Refusal } from '../../rules/base/refusal.ts';
import { isSameSecret } from '../../store/access/secrets.ts';
import { installationMetrics, type Servers } from './installation.ts';

const STRANGER = say(
  'The token is missing or wrong: set STRUM_METRICS_TOKEN, and send it as "Authorization: Bearer".',
  'Токена немає, або він хибний: задайте STRUM_METRICS_TOKEN і надішліть його як «Authorization: Bearer».',
);

/** One for the process, since the watchers behind it cannot be stopped. */
const ofProcess = new Registry();
collectDefaultMetrics({ register: ofProcess });

function timeRequests(app: FastifyInstance): Registry {
  const registry = new Registry();
  const durations = new Histogram({
    name: 'strum_http_request_duration_seconds',
    help: 'How long requests took.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.05, 0.25, 1, 5, 30],
    registers: [registry],
  });
  // The route's pattern and never the path, which would give each id a series of its own.
  app.addHook('onResponse', async ({ method, routeOptions }, { statusCode, elapsedTime }) => {
    durations.observe({ method, route: routeOptions.url ?? 'unknown', status: statusCode }, elapsedTime / 1000);
  });
  return registry;
}

/** `GET /metrics`, for Prometheus. Its tokens are not in the database, so it still answers while that is down. */
export function serveMetrics(app: FastifyInstance, servers: Servers, tokens: string[]): void {
  const ofRequests = timeRequests(app);
  app.get(
    '/metrics',
    { schema: { hide: true }, logLevel: 'warn', config: { rateLimit: false } },
    async (request, reply) => {
      const [, secret = ''] = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '') ?? [];
      if (!tokens.some((token) => isSameSecret(secret, token))) throw new Refusal('unauthenticated', STRANGER);
      const all = Registry.merge([await installationMetrics(servers), ofRequests, ofProcess]);
      return reply
        .type(all.contentType)
        .header('cache-control', 'no-store')
        .send(await all.metrics());
    },
  );
}

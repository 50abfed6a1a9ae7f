import { fileURLToPath } from 'node:url';
import cookie from '@fastify/cookie';
import helmet from '@fastify/helmet';
import staticFiles from '@fastify/static';
import swagger from '@fastify/swagger';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import type { Store } from '../store/store.ts';
import { guard } from './access/guard.ts';
import { forViewers } from './access/roles.ts';
import { cabinetRoutes } from './cabinet/index.ts';
import { answerUnknownRoute } from './errors.ts';
import { honourKeys } from './idempotency/honour-keys.ts';
import { takeOnlyUtf8Json } from './json-body.ts';
import { serveMetrics } from './metrics/serve.ts';
import { ADMIN_FOLDER, CABINET_FOLDER } from './paths.ts';
import { limitRate, type RateLimits } from './rate-limit.ts';
import { healthRoutes } from './routes/health.ts';
import { RESOURCES } from './routes/index.ts';
import { sessionRoutes } from './routes/session.ts';
import type { Channels, Temporal } from './routing.ts';
import { createServer } from './server.ts';

export interface AppOptions {
  store: Store;
  temporal: Temporal;
  channels: Channels;
  /** An admin's bearer token, beside those that are kept in the database. */
  token: string | undefined;
  /** The proxies whose word on a client's address is taken. */
  trustProxy: string | undefined;
  /** The bearer tokens that open `/metrics`. */
  metricsTokens: string[];
  rateLimits: RateLimits;
  log: FastifyBaseLogger;
}

export async function buildApp(options: AppOptions): Promise<FastifyInstance> {
  const { token, trustProxy, metricsTokens, rateLimits, log, ...parts } = options;
  const app = createServer(log, trustProxy);
  await limitRate(app, rateLimits);
  app.setNotFoundHandler(answerUnknownRoute);
  takeOnlyUtf8Json(app);
  honourKeys(app, parts.store);

  // TLS ends at a proxy, if at all, so the browser must not be told to upgrade requests.
  const directives = { upgradeInsecureRequests: null, fontSrc: "'self' data:", styleSrc: "'self' 'unsafe-inline'" };
  await app.register(helmet, { hsts: false, contentSecurityPolicy: { directives } });
  await app.register(cookie);
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Strum', version: '1', description: 'Amounts are decimal strings, and days are Kyiv days.' },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
    },
    transform: jsonSchemaTransform,
    transformObject: jsonSchemaTransformObject,
  });
  await app.register(staticFiles, { root: fileURLToPath(ADMIN_FOLDER), wildcard: false });
  serveMetrics(app, parts, metricsTokens);
  await app.register(healthRoutes, { ...parts, isReadyWithoutTemporal: true });
  await app.register(sessionRoutes, parts);
  await app.register(cabinetRoutes(fileURLToPath(CABINET_FOLDER)), parts);

  await app.register(
    async (api) => {
      guard(api, parts.store, token);
      api.setNotFoundHandler(answerUnknownRoute);
      api.get('/openapi.json', forViewers({ hide: true }), () => app.swagger());
      for (const routes of RESOURCES) await api.register(routes, parts);
    },
    { prefix: '/api' },
  );
  return app;
}

import { fileURLToPath } from 'node:url';
import helmet from '@fastify/helmet';
import staticFiles from '@fastify/static';
import swagger from '@fastify/swagger';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject, serializerCompiler } from 'fastify-type-provider-zod';
import type { Store } from '../store/store.ts';
import { requireToken } from './access.ts';
import { answerError, answerUnknownRoute, BODY_LIMIT_MIB } from './errors.ts';
import { takeOnlyUtf8Json } from './json-body.ts';
import { calendarRoutes } from './routes/calendar.ts';
import { contractRoutes } from './routes/contracts.ts';
import { healthRoutes } from './routes/health.ts';
import { installationRoutes } from './routes/installation.ts';
import { invoiceRoutes } from './routes/invoices.ts';
import { lawRoutes } from './routes/law.ts';
import { offerRoutes } from './routes/offers.ts';
import { paymentRoutes } from './routes/payments.ts';
import { periodRoutes } from './routes/periods.ts';
import { rebillingRoutes } from './routes/rebilling.ts';
import { sanctionRoutes } from './routes/sanctions.ts';
import { seriesRoutes } from './routes/series.ts';
import { validatorCompiler } from './validation.ts';

const ADMIN_FOLDER = fileURLToPath(new URL('../dist/admin/', import.meta.url));

const RESOURCES = [
  installationRoutes,
  contractRoutes,
  periodRoutes,
  rebillingRoutes,
  invoiceRoutes,
  paymentRoutes,
  sanctionRoutes,
  seriesRoutes,
  offerRoutes,
  lawRoutes,
  calendarRoutes,
];

export interface AppOptions {
  store: Store;
  token: string;
  log: FastifyBaseLogger;
  /** Rejects while Temporal cannot take work. */
  checkTemporal(): Promise<void>;
}

export async function buildApp({ store, token, log, checkTemporal }: AppOptions): Promise<FastifyInstance> {
  const app = Fastify({ loggerInstance: log, bodyLimit: BODY_LIMIT_MIB * 2 ** 20, frameworkErrors: answerError });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(answerUnknownRoute);
  takeOnlyUtf8Json(app);

  // TLS ends at a proxy, if at all, so the browser must not be told to upgrade requests.
  await app.register(helmet, { hsts: false, contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } });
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
  await app.register(staticFiles, { root: ADMIN_FOLDER, wildcard: false });
  await app.register(healthRoutes, { store, checkTemporal });

  await app.register(
    async (api) => {
      api.addHook('onRequest', requireToken(token));
      api.setNotFoundHandler(answerUnknownRoute);
      api.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
      for (const routes of RESOURCES) await api.register(routes, { store });
    },
    { prefix: '/api' },
  );
  return app;
}

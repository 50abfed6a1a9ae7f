import staticFiles from '@fastify/static';
import type { Routes } from '../routing.ts';
import { actionRoutes } from './actions.ts';
import { contractRoutes } from './contracts.ts';
import { documentRoutes } from './documents.ts';
import { guardCabinet } from './guard.ts';
import { invoiceRoutes } from './invoices.ts';
import { messageRoutes } from './messages.ts';
import { periodRoutes } from './periods.ts';
import { sessionRoutes } from './session.ts';

const GUARDED = [contractRoutes, invoiceRoutes, periodRoutes, actionRoutes, documentRoutes, messageRoutes];

/** All that a consumer's browser needs is under `/cabinet`, so a proxy can open that alone to the world. */
export function cabinetRoutes(pageFolder: string): Routes {
  return async (app, { store, temporal, channels }) => {
    const parts = { store, temporal, channels };
    // They serve the cabinet's own page, and are no part of the API that programs rely on.
    app.addHook('onRoute', (route) => {
      route.schema = { ...route.schema, hide: true };
    });
    app.get('/cabinet', (_, reply) => reply.redirect('cabinet/'));
    await app.register(staticFiles, { root: pageFolder, prefix: '/cabinet/', wildcard: false, decorateReply: false });

    await app.register(
      async (cabinet) => {
        cabinet.addHook('onRequest', async (_, reply) => void reply.header('cache-control', 'no-store'));
        await cabinet.register(sessionRoutes, parts);
        await cabinet.register(
          async (api) => {
            guardCabinet(api, store);
            for (const routes of GUARDED) await api.register(routes, parts);
          },
          { prefix: '/api' },
        );
      },
      { prefix: '/cabinet' },
    );
  };
}

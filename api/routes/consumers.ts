import { z } from 'zod';
import { Uah } from '../../rules/base/money/amounts.ts';
import { line } from '../../rules/base/text.ts';
import { ConsumerKind } from '../../rules/catalog/parties/consumer.ts';
import { ConsumerDetails } from '../../rules/catalog/parties/details.ts';
import { CONSUMER_ORDERS, consumerWithId, editConsumer, listConsumers } from '../../store/parties/consumers.ts';
import { forOperators, forViewers } from '../access/roles.ts';
import { listQuery, Page, Search } from '../queries.ts';
import { ById, type Routes, replies } from '../routing.ts';

const Identity = z.object({ id: z.string(), code: z.string(), kind: ConsumerKind });

const ConsumerRow = Identity.extend({
  name: z.string(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  contracts: z.number(),
  debt: Uah,
});
export type ConsumerRow = z.infer<typeof ConsumerRow>;

const ConsumerView = Identity.extend({ details: ConsumerDetails, revision: z.number() });
export type ConsumerView = z.infer<typeof ConsumerView>;

const ConsumerQuery = listQuery(CONSUMER_ORDERS, 'asc', {
  q: Search,
  code: line(20).optional(),
  kind: ConsumerKind.optional(),
});

export const consumerRoutes: Routes = async (app, { store }) => {
  app.get(
    '/consumers',
    forViewers({ summary: 'List consumers', querystring: ConsumerQuery, response: replies(Page(ConsumerRow)) }),
    ({ query }) => store.read((tx) => listConsumers(tx, query)),
  );

  app.get(
    '/consumers/:id',
    forViewers({ summary: "A consumer's details", params: ById, response: replies(ConsumerView) }),
    ({ params }) => store.read(({ db }) => consumerWithId(db, params.id)),
  );

  app.put(
    '/consumers/:id',
    forOperators({
      summary: "Replace a consumer's details",
      params: ById,
      body: z.strictObject({ details: ConsumerDetails, basedOn: z.int().describe('The revision that was edited.') }),
      response: replies(ConsumerView),
    }),
    ({ caller, params, body }) => store.write((tx) => editConsumer(tx, caller, params.id, body.details, body.basedOn)),
  );
};

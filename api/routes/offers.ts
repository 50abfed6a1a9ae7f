import { z } from 'zod';
import { Day } from '../../rules/days/day.ts';
import { Offer } from '../../rules/offer/offer.ts';
import { Publication } from '../../rules/offer/publication.ts';
import { notFound } from '../../rules/refusal.ts';
import { offerHistory, publishOffer } from '../../store/reference/offers.ts';
import { count, created, type Routes, replies } from '../routing.ts';
import { OfferRow } from '../views/records.ts';

const OfferView = z.object({
  version: z.number(),
  document: Offer,
  history: z.array(z.object({ version: z.number(), publishedOn: Day, effectiveFrom: Day, reason: z.string() })),
});

export const offerRoutes: Routes = async (app, { store }) => {
  app.get('/offers', { schema: { summary: "Each offer's latest version", response: replies(z.array(OfferRow)) } }, () =>
    store.read(async ({ reference }) => [...reference.offers.values()].flatMap((versions) => versions.slice(-1))),
  );

  app.get(
    '/offers/:offer',
    {
      schema: {
        summary: "An offer's document, by default the latest",
        params: z.object({ offer: z.string() }),
        querystring: z.strictObject({ version: count(1_000_000).optional() }),
        response: replies(OfferView),
      },
    },
    ({ params, query }) =>
      store.read(async (books) => {
        const found = books.reference.offers.get(params.offer)?.at((query.version ?? 0) - 1);
        if (!found) throw notFound('There is no such offer or version: /api/offers lists them.');
        const { version, publishedOn: _on, effectiveFrom: _from, noticeDays: _days, ...document } = found;
        return { version, document, history: await offerHistory(books, found.id) };
      }),
  );

  app.post(
    '/offers',
    {
      schema: { summary: 'Publish an offer, or a new version of one', body: Publication, response: created(OfferRow) },
    },
    async ({ body }, reply) => reply.code(201).send(await store.alone((books) => publishOffer(books, body))),
  );

  app.get(
    '/offer-schema.json',
    { schema: { summary: 'The JSON Schema of an offer document', response: replies(z.looseObject({})) } },
    () => z.toJSONSchema(Offer, { io: 'input' }),
  );
};

import { z } from 'zod';
import { Day } from '../../rules/days/day.ts';
import { say } from '../../rules/language.ts';
import { Offer } from '../../rules/offer/offer.ts';
import { Publication } from '../../rules/offer/publication.ts';
import { notFound } from '../../rules/refusal.ts';
import { offerHistory, publishOffer } from '../../store/reference/offers.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { count } from '../queries.ts';
import { created, type Routes, replies } from '../routing.ts';
import { OfferRow } from '../views/records.ts';

const OfferView = z.object({
  version: z.number(),
  document: Offer,
  history: z.array(z.object({ version: z.number(), publishedOn: Day, effectiveFrom: Day, reason: z.string() })),
});
export type OfferView = z.infer<typeof OfferView>;

const ListedOffer = OfferRow.extend({
  onSale: z.number().nullable().describe('The version that an application gets today.'),
  openFrom: Day.optional(),
  openTo: Day.optional(),
});
export type ListedOffer = z.infer<typeof ListedOffer>;

export const offerRoutes: Routes = async (app, { store }) => {
  app.get(
    '/offers',
    forViewers({ summary: "Each offer's latest version", response: replies(z.array(ListedOffer)) }),
    () =>
      store.read(async ({ reference, today }) =>
        [...reference.offers.values()].flatMap((versions) => {
          const onSale = versions.findLast(({ effectiveFrom }) => effectiveFrom <= today());
          const { openFrom, openTo } = onSale?.joining ?? {};
          return versions.slice(-1).map((latest) => ({ ...latest, onSale: onSale?.version ?? null, openFrom, openTo }));
        }),
      ),
  );

  app.get(
    '/offers/:offer',
    forViewers({
      summary: "An offer's document, by default the latest",
      params: z.object({ offer: z.string() }),
      querystring: z.strictObject({ version: count(1_000_000).optional() }),
      response: replies(OfferView),
    }),
    ({ params, query }) =>
      store.read(async (books) => {
        const found = books.reference.offers.get(params.offer)?.at((query.version ?? 0) - 1);
        if (!found)
          throw notFound(
            say('There is no such offer or version: /api/offers lists them.', 'Такої пропозиції або версії немає.'),
          );
        const { version, publishedOn: _on, effectiveFrom: _from, noticeDays: _days, ...document } = found;
        return { version, document, history: await offerHistory(books, found.id) };
      }),
  );

  app.post(
    '/offers',
    forAdmins({ summary: 'Publish an offer, or a new version of one', body: Publication, response: created(OfferRow) }),
    async ({ caller, body }, reply) =>
      reply.code(201).send(await store.alone((books) => publishOffer(books, caller, body))),
  );

  app.get(
    '/offer-schema.json',
    forViewers({ summary: 'The JSON Schema of an offer document', response: replies(z.looseObject({})) }),
    () => z.toJSONSchema(Offer, { io: 'input' }),
  );
};

import { z } from 'zod';
import { fault } from '../../rules/base/language.ts';
import { addDraft, discardDraft, listDrafts, readDraft, saveDraft } from '../../store/offers/drafts.ts';
import { forAdmins } from '../access/roles.ts';
import { count } from '../queries.ts';
import { AnyDocument, ById, created, Instant, type Routes, replies } from '../routing.ts';

const DraftView = z.object({
  id: z.string(),
  document: z.record(z.string(), z.unknown()),
  basedOn: z.number().describe('The version that it started from, or 0 for a new offer.'),
  revision: z.number().describe('It rises with each save.'),
  updatedBy: z.string(),
  updatedAt: Instant,
});
export type DraftView = z.input<typeof DraftView>;

/** PostgreSQL would store NUL or half a surrogate pair as json, and then fail on any query into that audit entry. */
const StorableDocument = AnyDocument.refine(
  (document) => !/\\u(0000|d[89a-f])/.test(JSON.stringify(document).replaceAll('\\\\', '')),
  fault(
    'must not hold a NUL or a broken character: retype the text that was pasted',
    'не може містити нульового чи пошкодженого символу: наберіть вставлений текст заново',
  ),
);

const DraftContent = z.strictObject({ document: StorableDocument, basedOn: z.int().min(0).max(1_000_000) });

export const offerDraftRoutes: Routes = async (app, { store }) => {
  app.get(
    '/offer-drafts',
    forAdmins({ summary: 'List the drafts of offers, the last saved first', response: replies(z.array(DraftView)) }),
    () => store.read(listDrafts),
  );

  app.post(
    '/offer-drafts',
    forAdmins({ summary: 'Keep a draft, finished or not', body: DraftContent, response: created(DraftView) }),
    async ({ caller, body }, reply) => reply.code(201).send(await store.write((tx) => addDraft(tx, caller, body))),
  );

  app.get(
    '/offer-drafts/:id',
    forAdmins({ summary: 'A draft', params: ById, response: replies(DraftView) }),
    ({ params }) => store.read((tx) => readDraft(tx, params.id)),
  );

  app.put(
    '/offer-drafts/:id',
    forAdmins({
      summary: 'Save a draft over the revision that was opened',
      params: ById,
      body: DraftContent.extend({ revision: z.int() }),
      response: replies(DraftView),
    }),
    ({ caller, params, body }) => store.write((tx) => saveDraft(tx, caller, params.id, body)),
  );

  app.delete(
    '/offer-drafts/:id',
    forAdmins({
      summary: 'Discard a draft, unless it was saved after the given revision',
      params: ById,
      querystring: z.strictObject({ revision: count(1_000_000_000).optional() }),
      response: replies(DraftView),
    }),
    ({ caller, params, query }) => store.write((tx) => discardDraft(tx, caller, params.id, query.revision)),
  );
};

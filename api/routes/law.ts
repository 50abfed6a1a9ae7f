import { z } from 'zod';
import { Law, type LawVersion, MAX_SUSPENSIONS, Suspension } from '../../rules/law/law.ts';
import { conflict, notFound } from '../../rules/refusal.ts';
import { Reason } from '../../rules/words.ts';
import { publishLaw } from '../../store/reference/law.ts';
import { created, type Routes, replies } from '../routing.ts';

const LawView = z.object({ version: z.number(), document: Law });
const lawView = ({ version, ...document }: LawVersion): z.infer<typeof LawView> => ({ version, document });

export const lawRoutes: Routes = async (app, { store }) => {
  const amend = (reason: string, change: (law: LawVersion) => Law) =>
    store.alone(async (books) => lawView(await publishLaw(books, change(books.reference.law), reason)));

  app.get('/law', { schema: { summary: 'The rules above the offers', response: replies(LawView) } }, () =>
    store.read(async ({ reference }) => lawView(reference.law)),
  );

  app.put(
    '/law',
    {
      schema: {
        summary: 'Publish a new version of the law',
        body: z.strictObject({ document: Law, basedOn: z.int(), reason: Reason }),
        response: replies(LawView),
      },
    },
    ({ body }) =>
      amend(body.reason, ({ version }) => {
        if (version !== body.basedOn)
          throw conflict(`the latest version is ${version}: start from that one.`, 'basedOn');
        return body.document;
      }),
  );

  app.post(
    '/law/suspensions',
    { schema: { summary: 'Suspend sanctions for some days', body: Suspension, response: created(LawView) } },
    async ({ body }, reply) => {
      const law = await amend(body.text.en, (old) => {
        if (old.suspensions.some(({ id }) => id === body.id)) throw conflict('is taken: choose another.', 'id');
        if (old.suspensions.length >= MAX_SUSPENSIONS)
          throw conflict(`The law holds at most ${MAX_SUSPENSIONS} suspensions.`);
        return { ...old, suspensions: [...old.suspensions, body] };
      });
      return reply.code(201).send(law);
    },
  );

  app.post(
    '/law/suspensions/:suspension/decision',
    {
      schema: {
        summary: "Switch a suspension on or off, with the lawyer's decision",
        params: z.object({ suspension: z.string() }),
        body: z.strictObject({ state: z.enum(['on', 'off']), decision: Reason }),
        response: replies(LawView),
      },
    },
    ({ params, body }) =>
      amend(body.decision, (old) => {
        const decided = old.suspensions.find(({ id }) => id === params.suspension);
        if (!decided) throw notFound('There is no such suspension: /api/law lists them.');
        return { ...old, suspensions: old.suspensions.map((one) => (one === decided ? { ...one, ...body } : one)) };
      }),
  );
};

import { z } from 'zod';
import { CONSUMERS_DOCUMENTS, Format } from '../../documents/content/content.ts';
import { Id } from '../../rules/base/text.ts';
import { documentFile } from '../../store/documents/file.ts';
import { listDocuments } from '../../store/documents/list.ts';
import { DocumentRow } from '../routes/documents.ts';
import { type Routes, replies } from '../routing.ts';
import { ByContract } from './contracts.ts';

const OwnDocument = DocumentRow.pick({
  id: true,
  kind: true,
  title: true,
  month: true,
  invoiceId: true,
  issuedOn: true,
  formats: true,
  cancelled: true,
});
export type OwnDocument = z.infer<typeof OwnDocument>;

export const documentRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:contractId/documents',
    { schema: { params: ByContract, response: replies(z.array(OwnDocument)) } },
    async ({ params }) =>
      (await listDocuments(store.db, params.contractId)).filter(
        ({ kind, ready }) => ready && CONSUMERS_DOCUMENTS.includes(kind),
      ),
  );

  for (const format of Format.options) {
    app.get(
      `/documents/:documentId/${format}`,
      { schema: { params: z.object({ documentId: Id }) } },
      async ({ params }, reply) => {
        const file = await documentFile(store, params.documentId, format);
        return reply.type(file.mediaType).header('content-disposition', file.disposition).send(file.content);
      },
    );
  }
};

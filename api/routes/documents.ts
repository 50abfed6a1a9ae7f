import { z } from 'zod';
import { ClaimRequest } from '../../documents/content/claim.ts';
import { DocumentKind, Format } from '../../documents/content/content.ts';
import { ReconciliationRequest } from '../../documents/content/reconciliation.ts';
import { Day } from '../../rules/base/days/day.ts';
import { Month } from '../../rules/base/days/month.ts';
import { readState } from '../../store/contracts/load.ts';
import { documentFile, MEDIA_TYPES } from '../../store/documents/file.ts';
import { listDocuments } from '../../store/documents/list.ts';
import { issueClaim, issueReconciliation } from '../../store/documents/on-request.ts';
import { forOperators, forViewers } from '../access/roles.ts';
import { ById, created, type Routes, replies } from '../routing.ts';

export const DocumentRow = z
  .object({
    id: z.string(),
    kind: DocumentKind,
    title: z.string(),
    number: z.string().nullable().describe("Its invoice's, which an act shares."),
    month: Month.nullable(),
    invoiceId: z.string().nullable(),
    issuedOn: Day,
    formats: z.array(Format),
    cancelled: z.boolean().describe('Its advance is cancelled. The document still says what it said.'),
    ready: z.boolean().describe("False while it awaits the supplier's details."),
  })
  .meta({ id: 'Document' });
export type DocumentRow = z.infer<typeof DocumentRow>;

export const documentRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:id/documents',
    forViewers({
      summary: "A contract's documents, newest first",
      params: ById,
      response: replies(z.array(DocumentRow)),
    }),
    ({ params }) => store.read(async (tx) => listDocuments(tx.db, (await readState(tx, params.id)).contract.id)),
  );

  app.get(
    '/documents/:id/:format',
    forViewers({
      summary: 'A document as a file, saying what it said when issued',
      params: ById.extend({ format: Format }),
      produces: Object.values(MEDIA_TYPES),
    }),
    async ({ params }, reply) => {
      const { mediaType, disposition, content } = await documentFile(store, params.id, params.format);
      reply.type(mediaType).header('content-disposition', disposition);
      return content;
    },
  );

  app.post(
    '/contracts/:id/reconciliations',
    forOperators({
      summary: 'Issue a reconciliation statement for a span of days',
      params: ById,
      body: ReconciliationRequest,
      response: created(DocumentRow),
    }),
    async ({ caller, params, body }, reply) =>
      reply.code(201).send(await store.write((tx) => issueReconciliation(tx, caller, params.id, body))),
  );

  app.post(
    '/contracts/:id/claims',
    forOperators({
      summary: 'Issue a calculation of debt and sanctions through a day. Nothing is billed',
      params: ById,
      body: ClaimRequest,
      response: created(DocumentRow),
    }),
    async ({ caller, params, body }, reply) =>
      reply.code(201).send(await store.write((tx) => issueClaim(tx, caller, params.id, body))),
  );
};

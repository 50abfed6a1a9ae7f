import { type ClaimRequest, claimDocument } from '../../documents/content/claim.ts';
import type { NewDocument } from '../../documents/content/content.ts';
import { issuerLacking } from '../../documents/content/parties.ts';
import { reconciliationDocument } from '../../documents/content/reconciliation.ts';
import type { Span } from '../../rules/base/days/day.ts';
import { present } from '../../rules/base/invariant.ts';
import type { ConsumerDetails } from '../../rules/catalog/parties/details.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { type Actor, audit } from '../audit/record.ts';
import { lockDossier } from '../contracts/load.ts';
import type { Books } from '../transaction.ts';
import { partiesOf, storeDocuments } from './issue.ts';
import { type ListedDocument, listDocuments } from './list.ts';

/** Nothing waits on such a document, so without the supplier's details it is refused rather than left incomplete. */
const issuing =
  <Request extends object>(
    action: 'reconciliation-issued' | 'claim-issued',
    draft: (dossier: Dossier, consumer: ConsumerDetails, request: Request) => NewDocument,
  ) =>
  async (books: Books, actor: Actor, contractId: string, request: Request): Promise<ListedDocument> => {
    const { db } = books;
    const dossier = await lockDossier(books, contractId);
    const parties = await partiesOf(db, dossier);
    const document = draft(dossier, parties.consumer, request);
    if (!parties.supplier) throw issuerLacking(null, null);

    const [documentId] = await storeDocuments(db, dossier, parties, [document]);
    const subject = { subjectId: contractId, subject: dossier.contract.application.number };
    await audit(books, actor, { area: 'contract', action, ...subject, after: request });
    const listed = await listDocuments(db, contractId);
    return present(
      listed.find(({ id }) => id === documentId),
      'the document just issued',
    );
  };

export const issueReconciliation = issuing<Span>('reconciliation-issued', reconciliationDocument);
export const issueClaim = issuing<ClaimRequest>('claim-issued', claimDocument);

import type { ReactNode } from 'react';
import { DOCUMENT_KIND_NAMES } from '../../documents/content/content.ts';
import { pick } from '../language/language.ts';
import { DownloadButton } from '../parts/download-button.tsx';
import { filePath, useDocuments } from './use-documents.ts';

/** The invoice's PDF, and then its act's. */
export function InvoiceFiles({ contractId, invoiceId }: { contractId: string; invoiceId: string }): ReactNode {
  const documents = useDocuments(contractId).data?.filter((document) => document.invoiceId === invoiceId);
  return documents?.toReversed().map(({ id, kind }) => (
    <DownloadButton key={id} path={filePath(id, 'pdf')}>
      {pick(DOCUMENT_KIND_NAMES[kind])}
    </DownloadButton>
  ));
}

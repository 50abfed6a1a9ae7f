import { type Format, formatsOf } from '../../documents/content/content.ts';
import { attachment } from '../../documents/disposition.ts';
import { toPdf } from '../../documents/pdf.ts';
import { toWorkbook } from '../../documents/workbook.ts';
import { notFound } from '../../rules/base/refusal.ts';
import type { Store } from '../store.ts';
import { documentsOfMessage, readDocument } from './load.ts';

export const MEDIA_TYPES: Record<Format, string> = {
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export interface DocumentFile {
  contractId: string;
  fileName: string;
  mediaType: string;
  disposition: string;
  content: Buffer;
}

/** With `contractId`, another contract's document is not found, whatever state it is in. */
export async function documentFile(
  store: Store,
  id: string,
  format: Format,
  contractId?: string,
): Promise<DocumentFile> {
  const document = await store.read((tx) => readDocument(tx, id, contractId));
  const { kind, issuedOn, content } = document;
  if (!formatsOf(kind).includes(format)) {
    throw notFound('This document comes as PDF only.', 'Цей документ є лише у форматі PDF.');
  }
  const fileName = `${content.fileName}.${format}`;
  return {
    contractId: document.contractId,
    fileName,
    mediaType: MEDIA_TYPES[format],
    disposition: attachment(fileName, `${kind}-${issuedOn}.${format}`),
    content: format === 'pdf' ? await toPdf(document) : toWorkbook(document),
  };
}

/** The PDFs that a message carries. It is refused while one of them awaits the supplier's details. */
export async function attachmentsOf(
  store: Store,
  contractId: string,
  messageKey: string,
): Promise<{ fileName: string; content: Uint8Array }[]> {
  const ids = await documentsOfMessage(store.db, contractId, messageKey);
  const files = await Promise.all(ids.map((id) => documentFile(store, id, 'pdf')));
  return files.map(({ fileName, content }) => ({ fileName, content }));
}

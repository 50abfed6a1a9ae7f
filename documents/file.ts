import { type Format, formatsOf } from '../rules/documents/content.ts';
import { say } from '../rules/language.ts';
import { notFound } from '../rules/refusal.ts';
import { readDocument } from '../store/documents/load.ts';
import type { Store } from '../store/store.ts';
import { attachment } from './disposition.ts';
import { toPdf } from './pdf.ts';
import { toWorkbook } from './workbook.ts';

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
  const document = await store.read((books) => readDocument(books, id, contractId));
  const { kind, issuedOn, content } = document;
  if (!formatsOf(kind).includes(format)) {
    throw notFound(say('This document comes as PDF only.', 'Цей документ є лише у форматі PDF.'));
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

import type { DocumentRow } from '../../api/routes/documents.ts';
import type { Format } from '../../documents/content/content.ts';
import { useReply } from '../shell/data-provider.ts';

export const useDocuments = (contractId: string) => useReply<DocumentRow[]>(`/contracts/${contractId}/documents`);

export const filePath = (id: string, format: Format): string => `/documents/${id}/${format}`;

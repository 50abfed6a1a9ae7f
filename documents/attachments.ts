import { documentsOfMessage } from '../store/documents/load.ts';
import type { Store } from '../store/store.ts';
import { documentFile } from './file.ts';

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

import { useState } from 'react';
import { useNotify } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import type { ImportView } from '../../api/views/import.ts';
import { sentence } from '../language/format.ts';
import { refreshAfterChange } from '../shell/data-provider.ts';
import { importPath } from '../shell/paths.ts';
import { send, textOf, withQuery } from '../shell/request.ts';

/** One file leads to its preview, and several to the list. */
export function useUpload(): { upload(files: File[]): Promise<void>; isSending: boolean } {
  const [navigate, notify] = [useNavigate(), useNotify()];
  const [isSending, setSending] = useState(false);

  async function upload(files: File[]): Promise<void> {
    const [added, failures]: [ImportView[], string[]] = [[], []];
    setSending(true);
    for (const file of files) {
      await send<ImportView>('POST', withQuery('/imports', { name: file.name }), file).then(
        (one) => added.push(one),
        (error) => failures.push(`${file.name}: ${sentence(textOf(error))}`),
      );
    }
    setSending(false);
    if (failures.length > 0) notify(failures.join('\n'), { type: 'error', multiLine: true, autoHideDuration: null });
    if (!added[0]) return;
    await refreshAfterChange();
    navigate(files.length === 1 ? importPath(added[0].id) : '/imports');
  }
  return { upload, isSending };
}

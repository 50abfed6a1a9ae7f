import FileDownloadOutlined from '@mui/icons-material/FileDownloadOutlined';
import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useListContext, useNotify } from 'react-admin';
import { sentence } from '../language/format.ts';
import { language, t } from '../language/language.ts';
import { fetchChecked, textOf, withQuery } from '../shell/request.ts';
import { saveFile } from '../shell/save-file.ts';

async function download(url: string): Promise<void> {
  const response = await fetchChecked('GET', url);
  saveFile(/"(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? '', await response.blob());
}

/** Every row that the filters find, and not only the page in view. */
export function ExportButton(): ReactNode {
  const { resource, filterValues, sort, total } = useListContext();
  const [isBusy, setBusy] = useState(false);
  const notify = useNotify();

  function save(): void {
    setBusy(true);
    const query = { ...filterValues, sort: sort.field, order: sort.order.toLowerCase(), language: language() };
    download(withQuery(`api/exports/${resource}.xlsx`, query))
      .catch((error) => notify(sentence(textOf(error)), { type: 'error' }))
      .finally(() => setBusy(false));
  }
  return (
    <Button startIcon={<FileDownloadOutlined />} disabled={!total || isBusy} onClick={save}>
      {t('Export', 'Експорт')}
    </Button>
  );
}

import FileDownloadOutlined from '@mui/icons-material/FileDownloadOutlined';
import { Button, type ButtonProps } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useNotify } from 'react-admin';
import { sentence } from '../language/format.ts';
import { download } from '../shell/download.ts';
import { textOf } from '../shell/request.ts';

/** Not a link, so that a refusal is shown in words and not saved as a file. */
export function DownloadButton({ path, disabled, ...button }: ButtonProps & { path: string }): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const notify = useNotify();

  function save(): void {
    setBusy(true);
    download(path)
      .catch((error) => notify(sentence(textOf(error)), { type: 'error' }))
      .finally(() => setBusy(false));
  }
  return <Button startIcon={<FileDownloadOutlined />} disabled={disabled || isBusy} onClick={save} {...button} />;
}

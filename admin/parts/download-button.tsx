import FileDownloadOutlined from '@mui/icons-material/FileDownloadOutlined';
import { Button, type ButtonProps } from '@mui/material';
import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import type { MouseEvent, ReactNode } from 'react';
import { useNotify } from 'react-admin';
import { sentence } from '../language/format.ts';
import { download } from '../shell/download.ts';
import { textOf } from '../shell/request.ts';

/** Not by a link, so that a refusal is shown in words and not saved as a file. */
export function useDownload(): UseMutationResult<void, Error, string> {
  const notify = useNotify();
  return useMutation({ mutationFn: download, onError: (error) => notify(sentence(textOf(error)), { type: 'error' }) });
}

export function DownloadButton({ path, disabled, ...button }: ButtonProps & { path: string }): ReactNode {
  const { mutate, isPending } = useDownload();
  // The second half of a double click can come before the button is disabled.
  const save = ({ detail }: MouseEvent) => detail < 2 && mutate(path);
  return <Button startIcon={<FileDownloadOutlined />} disabled={disabled || isPending} onClick={save} {...button} />;
}

import { alpha, Box, Typography } from '@mui/material';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { t } from '../language/language.ts';
import { useUpload } from './use-upload.ts';

const hasFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files');

/** A file may be dropped on any screen. */
export function DropAnywhere(): ReactNode {
  const [{ upload, isSending }, [isOver, setOver]] = [useUpload(), useState(false)];
  const latest = useRef(upload);
  latest.current = upload;

  useEffect(() => {
    const listening = new AbortController();
    function on(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        handle(event);
      };
      addEventListener(type, listener, { signal: listening.signal });
    }
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(!!relatedTarget));
    on('drop', ({ dataTransfer }) => {
      setOver(false);
      void latest.current(Array.from(dataTransfer?.files ?? []));
    });
    return () => listening.abort();
  }, []);

  if (!isOver && !isSending) return null;
  return (
    <Box
      role="status"
      sx={({ palette, zIndex }) => ({
        position: 'fixed',
        inset: 12,
        zIndex: zIndex.tooltip,
        display: 'grid',
        placeItems: 'center',
        pointerEvents: 'none',
        border: `2px dashed ${palette.primary.main}`,
        borderRadius: 2,
        bgcolor: alpha(palette.background.paper, 0.92),
      })}
    >
      <Typography variant="h2" component="p">
        {isSending
          ? t('Sending…', 'Надсилання…')
          : t('Drop to see what the file would change', 'Відпустіть, щоб побачити, що змінить файл')}
      </Typography>
    </Box>
  );
}

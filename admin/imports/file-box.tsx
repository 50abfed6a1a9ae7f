import UploadFileOutlined from '@mui/icons-material/UploadFileOutlined';
import { Box, Button, Stack } from '@mui/material';
import { type ReactNode, useRef } from 'react';
import { t } from '../language/language.ts';
import { Muted } from '../parts/panel.tsx';
import { useUpload } from './use-upload.ts';

export function FileBox(): ReactNode {
  const [{ upload, isSending }, input] = [useUpload(), useRef<HTMLInputElement>(null)];
  return (
    <Stack
      direction="row"
      sx={{
        alignItems: 'center',
        flexWrap: 'wrap',
        gap: 2,
        p: 2,
        border: '1px dashed',
        borderColor: 'text.disabled',
        borderRadius: 1,
      }}
    >
      <UploadFileOutlined sx={{ fontSize: 32, color: 'text.secondary' }} />
      <Box sx={{ flex: '1 1 260px' }}>
        {t('Drop files here, or on any screen', 'Перетягніть файли сюди або на будь-який екран')}
        <Muted>
          {t(
            'Prices, readings, plans, bank statements: CSV, XLSX, XLS, DBF, a 1C file or a макет. Nothing changes until you apply a file.',
            'Ціни, дані обліку, графіки, виписки: CSV, XLSX, XLS, DBF, файл для 1С або макет. Нічого не зміниться, доки ви не застосуєте файл.',
          )}
        </Muted>
      </Box>
      <Button variant="contained" loading={isSending} onClick={() => input.current?.click()}>
        {t('Choose files', 'Обрати файли')}
      </Button>
      <input
        type="file"
        multiple
        hidden
        ref={input}
        onChange={({ target }) => {
          void upload(Array.from(target.files ?? []));
          target.value = '';
        }}
      />
    </Stack>
  );
}

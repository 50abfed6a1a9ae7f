import { Alert, Button, Skeleton, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { textOf } from '../shell/request.ts';

interface Reply<Data> {
  data?: Data;
  error?: Error | null;
  refetch(): unknown;
}

export function Failure({ error, retry }: { error: Error; retry?(): unknown }): ReactNode {
  const action = retry && (
    <Button size="small" onClick={() => retry()}>
      {t('Try again', 'Повторити')}
    </Button>
  );
  return (
    <Alert severity="error" action={action} sx={{ alignItems: 'center' }}>
      {sentence(textOf(error))}
    </Alert>
  );
}

export function Loading(): ReactNode {
  return (
    <Stack role="status" aria-busy aria-label={t('Loading', 'Завантаження')} sx={{ p: 2 }}>
      {['45%', '90%', '70%'].map((width) => (
        <Skeleton key={width} width={width} height={28} />
      ))}
    </Stack>
  );
}

/** A refresh that fails keeps what was shown, under a warning that it may be out of date. */
export function Loaded<Data>({ reply, children }: { reply: Reply<Data>; children(data: Data): ReactNode }): ReactNode {
  const { data, error, refetch } = reply;
  return (
    <>
      {error && <Failure error={error} retry={refetch} />}
      {data === undefined ? !error && <Loading /> : children(data)}
    </>
  );
}

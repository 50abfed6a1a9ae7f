import { Alert, Card, LinearProgress, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { type Column, Rows } from '../fields/rows.tsx';
import { useReply } from '../shell/data-provider.ts';

interface Props<Row> {
  title: string;
  path: string;
  empty: string;
  columns: Column<Row>[];
}

/** One of the lists under a contract, newest first. */
export function Section<Row>({ title, path, empty, columns }: Props<Row>): ReactNode {
  const { data, error, isPending } = useReply<Row[]>(path);
  return (
    <Card component="section">
      <Typography variant="subtitle1" component="h2" sx={{ px: 1.5, pt: 1.5, fontWeight: 600 }}>
        {title}
      </Typography>
      {isPending && <LinearProgress aria-label={`Loading ${title}`} sx={{ m: 2 }} />}
      {error && <Alert severity="error">{error.message}</Alert>}
      {data?.length === 0 && <Typography sx={{ p: 1.5, color: 'text.secondary' }}>{empty}</Typography>}
      {data && data.length > 0 && <Rows label={title} rows={data.toReversed()} columns={columns} />}
    </Card>
  );
}

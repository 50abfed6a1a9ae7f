import type { ReactNode } from 'react';
import { useReply } from '../shell/data-provider.ts';
import { Loaded } from './loaded.tsx';
import { Rows, type RowsProps } from './rows.tsx';

type LoadedRowsProps<Row> = Omit<RowsProps<Row>, 'rows'> & { path: string; everyMs?: number; newestFirst?: boolean };

/** A table of a reply that is a plain list. */
export function LoadedRows<Row>({ path, everyMs, newestFirst = false, ...table }: LoadedRowsProps<Row>): ReactNode {
  return (
    <Loaded reply={useReply<Row[]>(path, everyMs)}>
      {(rows) => <Rows {...table} rows={newestFirst ? rows.toReversed() : rows} />}
    </Loaded>
  );
}

import { type SxProps, Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@mui/material';
import type { MouseEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { useReply } from '../shell/data-provider.ts';
import { Loaded } from './loaded.tsx';
import { Empty, Muted } from './panel.tsx';

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** A second, muted line. */
  note?(row: Row): ReactNode;
  numeric?: boolean;
  /** It holds users' text or a sentence, and may run over several lines. */
  wraps?: boolean;
  width?: string;
  /** In a paged list, the order on the server that its heading asks for. */
  sort?: string;
}

export interface TableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: (Column<Row> | false)[];
  empty?: ReactNode;
  /** Where a click on a row leads. One of its cells must link there too, for the keyboard. */
  pathOf?(row: Row): string;
}

export function cellOf<Row>({ cell, note }: Column<Row>, row: Row): ReactNode {
  const second = note?.(row);
  return (
    <>
      {cell(row)}
      {second && <Muted>{second}</Muted>}
    </>
  );
}

export const cellStyle = ({ wraps }: { wraps?: boolean }): SxProps =>
  wraps ? { overflowWrap: 'anywhere', minWidth: 110 } : { whiteSpace: 'nowrap' };

/** A click that works a link or a button, or that selects text, does not open its row. */
export const opensRow = ({ target }: MouseEvent): boolean =>
  !(target as Element).closest('a, button') && !getSelection()?.toString();

/** A table with no paging or sorting. It is not react-admin's `DataTable`, which would add a quarter to the cabinet. */
export function PlainTable<Row>({ label, rows, columns: given, empty, pathOf }: TableProps<Row>): ReactNode {
  const navigate = useNavigate();
  const columns = given.filter((column) => column !== false);
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  return (
    <TableContainer>
      <Table size="small" aria-label={label}>
        <TableHead>
          <TableRow>
            {columns.map(({ title, numeric, width }) => (
              <TableCell key={title} align={numeric ? 'right' : 'left'} sx={{ width }}>
                {title}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((row, index) => (
            <TableRow
              key={(row as { id?: string }).id ?? index}
              hover={!!pathOf}
              onClick={(event) => pathOf && opensRow(event) && navigate(pathOf(row))}
              sx={{ cursor: pathOf && 'pointer' }}
            >
              {columns.map((column) => (
                <TableCell
                  key={column.title}
                  data-title={column.title}
                  align={column.numeric ? 'right' : 'left'}
                  sx={cellStyle(column)}
                >
                  {cellOf(column, row)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}

type FetchedTableProps<Row> = Omit<TableProps<Row>, 'rows'> & { path: string; everyMs?: number; newestFirst?: boolean };

/** A table of a reply that is a plain list. */
export function FetchedTable<Row>({ path, everyMs, newestFirst = false, ...table }: FetchedTableProps<Row>): ReactNode {
  return (
    <Loaded reply={useReply<Row[]>(path, everyMs)}>
      {(rows) => <PlainTable {...table} rows={newestFirst ? rows.toReversed() : rows} />}
    </Loaded>
  );
}

import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow, TableSortLabel } from '@mui/material';
import type { MouseEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { Empty } from './panel.tsx';

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  numeric?: boolean;
  /** It holds users' text or a sentence, and may run over several lines. */
  wraps?: boolean;
  width?: string;
  /** The order, on the server, that its heading asks for. */
  sort?: string;
}

export interface Sorting {
  field: string;
  order: 'ASC' | 'DESC';
  set(field: string): void;
}

export interface RowsProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: (Column<Row> | false)[];
  empty?: ReactNode;
  /** Where a click on a row leads. One of its cells must link there too, for the keyboard. */
  pathOf?(row: Row): string;
  sorting?: Sorting;
}

function Heading<Row>({
  column: { title, numeric, sort, width },
  sorting,
}: {
  column: Column<Row>;
  sorting?: Sorting;
}): ReactNode {
  const direction = sorting?.order === 'DESC' ? 'desc' : 'asc';
  const isActive = !!sort && sorting?.field === sort;
  return (
    <TableCell align={numeric ? 'right' : 'left'} sortDirection={isActive && direction} sx={{ width }}>
      {sort && sorting ? (
        <TableSortLabel
          active={isActive}
          direction={isActive ? direction : 'asc'}
          onClick={() => sorting.set(sort)}
          sx={{ '& svg': { fontSize: 13, mx: 0.25 } }}
        >
          {title}
        </TableSortLabel>
      ) : (
        title
      )}
    </TableCell>
  );
}

const keyOf = (row: unknown, index: number): string => String((row as { id?: unknown }).id ?? index);

export function Rows<Row>({ label, rows, columns: given, empty, pathOf, sorting }: RowsProps<Row>): ReactNode {
  const navigate = useNavigate();
  const columns = given.filter((column) => column !== false);
  if (rows.length === 0) return <Empty>{empty}</Empty>;

  function follow({ target }: MouseEvent, row: Row): void {
    const isOwnClick = (target as Element).closest('a, button') || getSelection()?.toString();
    if (pathOf && !isOwnClick) navigate(pathOf(row));
  }
  return (
    <TableContainer>
      <Table size="small" aria-label={label} sx={{ '& tbody tr:last-child td': { border: 0 } }}>
        <TableHead>
          <TableRow>
            {columns.map((column) => (
              <Heading key={column.title} column={column} sorting={sorting} />
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((row, index) => (
            <TableRow
              key={keyOf(row, index)}
              hover={!!pathOf}
              onClick={(event) => follow(event, row)}
              sx={{ cursor: pathOf && 'pointer' }}
            >
              {columns.map(({ title, numeric, wraps, cell }) => (
                <TableCell
                  key={title}
                  data-title={title}
                  align={numeric ? 'right' : 'left'}
                  sx={wraps ? { overflowWrap: 'anywhere', minWidth: 110 } : { whiteSpace: 'nowrap' }}
                >
                  {cell(row)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}

import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import { Box, Card, IconButton, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { ListBase, type SortPayload, useListContext } from 'react-admin';
import { figure } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Page } from '../parts/page.tsx';
import { Quiet } from '../parts/panel.tsx';
import { Picker } from '../parts/picker.tsx';
import { type Column, Rows, type Sorting } from '../parts/rows.tsx';
import { REFRESH_MS, SOON_MS } from '../shell/data-provider.ts';
import { type Filter, Filters } from './filters.tsx';

interface ListPageProps<Row> {
  title: string;
  lead?: string;
  actions?: ReactNode;
  /** What stands between the title and the list. */
  above?: ReactNode;
  /** Whether a row is about to change, so that the list looks again soon. */
  isPassing?(row: Row): boolean;
  /** What the search looks in. */
  search?: string;
  filters?: Filter[];
  usualFilter?: Record<string, string>;
  sort: SortPayload;
  columns: (Column<Row> | false)[];
  pathOf?(row: Row): string;
  /** For a list that is empty with no filter on. */
  empty: string;
  sums?(sums: Record<string, string>): string;
}

function Pages({ sums }: { sums?: string }): ReactNode {
  const { page, perPage, total = 0, setPage, setPerPage } = useListContext();
  const [first, last] = [(page - 1) * perPage + 1, Math.min(page * perPage, total)];
  const range = `${figure(first)}–${figure(last)} ${t('of', 'з')} ${figure(total)}`;
  if (total === 0) return null;
  return (
    <Stack direction="row" sx={{ alignItems: 'center', gap: 1, flexWrap: 'wrap' }}>
      <Box role="status" sx={{ flex: 1 }}>
        <Quiet>{sums ? `${range} · ${sums}` : range}</Quiet>
      </Box>
      <Picker
        label={t('Rows on a page', 'Рядків на сторінці')}
        value={String(perPage)}
        options={['10', '25', '100'].map((count) => [count, t(`${count} a page`, `По ${count}`)])}
        onChange={(count) => setPerPage(Number(count))}
      />
      <IconButton
        size="small"
        aria-label={t('Previous page', 'Попередня сторінка')}
        disabled={page === 1}
        onClick={() => setPage(page - 1)}
      >
        <ChevronLeft />
      </IconButton>
      <IconButton
        size="small"
        aria-label={t('Next page', 'Наступна сторінка')}
        disabled={last === total}
        onClick={() => setPage(page + 1)}
      >
        <ChevronRight />
      </IconButton>
    </Stack>
  );
}

function Listing<Row>(props: ListPageProps<Row>): ReactNode {
  const { title, lead, actions, search, filters = [], usualFilter = {}, columns, pathOf, empty, sums } = props;
  const { data, error, meta, sort, setSort, filterValues, setFilters, refetch } = useListContext();
  const isFiltered = Object.entries(filterValues).some(([name, value]) => value !== usualFilter[name]);
  const sorting: Sorting = {
    ...sort,
    set: (field) => setSort({ field, order: field === sort.field && sort.order === 'ASC' ? 'DESC' : 'ASC' }),
  };
  const nothing = isFiltered ? t('Nothing matches these filters.', 'За цими фільтрами нічого не знайдено.') : empty;
  return (
    <Page title={title} lead={lead} actions={actions}>
      {props.above}
      {(search || filters.length > 0) && (
        <Filters search={search} filters={filters} onReset={isFiltered ? () => setFilters(usualFilter) : undefined} />
      )}
      <Card>
        <Loaded reply={{ data, error, refetch }}>
          {(rows) => (
            <Rows
              label={title}
              rows={rows as Row[]}
              columns={columns}
              pathOf={pathOf}
              sorting={sorting}
              empty={nothing}
            />
          )}
        </Loaded>
      </Card>
      <Pages sums={meta && sums?.(meta)} />
    </Page>
  );
}

/** The server searches, filters, sorts and pages. All of that is kept in the address, so a list can be linked to. */
export function ListPage<Row>(props: ListPageProps<Row>): ReactNode {
  const refetchInterval = ({ state }: { state: { data?: { data: unknown[] } } }) =>
    state.data?.data.some((row) => props.isPassing?.(row as Row)) ? SOON_MS : REFRESH_MS;
  const queryOptions = { refetchInterval, onError: () => {} };
  return (
    <ListBase
      perPage={25}
      sort={props.sort}
      filterDefaultValues={props.usualFilter}
      storeKey={false}
      queryOptions={queryOptions}
    >
      <Listing {...props} />
    </ListBase>
  );
}

import { Card } from '@mui/material';
import type { ReactNode } from 'react';
import { ListBase, type SortPayload, useListContext } from 'react-admin';
import { language, t } from '../language/language.ts';
import { DownloadButton } from '../parts/download-button.tsx';
import { Page } from '../parts/page.tsx';
import type { Column } from '../parts/table.tsx';
import { REFRESH_MS, SOON_MS } from '../shell/data-provider.ts';
import { withQuery } from '../shell/request.ts';
import { type Filter, Filters } from './filters.tsx';
import { ListPagination, ListTable } from './list-table.tsx';

interface ListPageProps<Row> {
  title: string;
  lead?: string;
  actions?: ReactNode;
  /** What stands between the title and the list. */
  above?: ReactNode;
  /** Whether a row is about to change, so that the list looks again soon. */
  isInProgress?(row: Row): boolean;
  /** What the search looks in. */
  search?: string;
  filters?: Filter[];
  defaultFilter?: Record<string, string>;
  sort: SortPayload;
  columns: (Column<Row> | false)[];
  pathOf?(row: Row): string;
  /** For a list that is empty with no filter on. */
  empty: string;
  sums?(sums: Record<string, string>, filter: Record<string, unknown>): string;
}

function ListView<Row>(props: ListPageProps<Row>): ReactNode {
  const { title, lead, actions, search, filters = [], defaultFilter = {}, columns, pathOf, empty, sums } = props;
  const { meta, filterValues, setFilters } = useListContext();
  const isFiltered = Object.entries(filterValues).some(([name, value]) => value !== defaultFilter[name]);
  const nothing = isFiltered ? t('Nothing matches these filters.', 'За цими фільтрами нічого не знайдено.') : empty;
  return (
    <Page title={title} lead={lead} actions={actions}>
      {props.above}
      {(search || filters.length > 0) && (
        <Filters search={search} filters={filters} onReset={isFiltered ? () => setFilters(defaultFilter) : undefined} />
      )}
      <Card>
        <ListTable label={title} columns={columns} pathOf={pathOf} empty={nothing} />
      </Card>
      <ListPagination sums={meta && sums?.(meta, filterValues)} sizes={[10, 25, 100]} />
    </Page>
  );
}

/** The server searches, filters, sorts and pages. All of that is kept in the address, so a list can be linked to. */
export function ListPage<Row>(props: ListPageProps<Row>): ReactNode {
  const refetchInterval = ({ state }: { state: { data?: { data: unknown[] } } }) =>
    state.data?.data.some((row) => props.isInProgress?.(row as Row)) ? SOON_MS : REFRESH_MS;
  const queryOptions = { refetchInterval, onError: () => {} };
  return (
    <ListBase
      perPage={25}
      sort={props.sort}
      filterDefaultValues={props.defaultFilter}
      storeKey={false}
      queryOptions={queryOptions}
    >
      <ListView {...props} />
    </ListBase>
  );
}

/** Every row that the filters find, and not only the page in view. */
export function ExportButton(): ReactNode {
  const { resource, filterValues, sort, total } = useListContext();
  const query = { ...filterValues, sort: sort.field, order: sort.order.toLowerCase(), language: language() };
  return (
    <DownloadButton path={withQuery(`/exports/${resource}.xlsx`, query)} disabled={!total}>
      {t('Export', 'Експорт')}
    </DownloadButton>
  );
}

import type { ReactNode } from 'react';
import { useShowController } from 'react-admin';
import { t } from '../language/language.ts';
import { REFRESH_MS, SOON_MS } from '../shell/data-provider.ts';
import { Failure, Loaded } from './loaded.tsx';
import { Page } from './page.tsx';

interface ShowPageProps<Record> {
  under: [path: string, name: string];
  /** Whether it is about to change, so that the page looks again soon. */
  isInProgress?(record: Record): boolean;
  children(record: Record): ReactNode;
}

/** The record that the address names. */
export function ShowPage<Record extends { id: string }>({
  under,
  isInProgress,
  children,
}: ShowPageProps<Record>): ReactNode {
  const refetchInterval = ({ state: { data } }: { state: { data?: Record } }) =>
    data && isInProgress?.(data) ? SOON_MS : REFRESH_MS;
  // A row of a list is not the whole record, so react-admin may not show it while that loads.
  const queryOptions = { refetchInterval, onError: () => {}, meta: { whole: true } };
  const { record, error, refetch } = useShowController<Record>({ queryOptions });
  if (error && !record) {
    return (
      <Page title={t('This cannot be shown', 'Не вдалося показати')} under={under}>
        <Failure error={error} retry={refetch} />
      </Page>
    );
  }
  return <Loaded reply={{ data: record, error, refetch }}>{children}</Loaded>;
}

import type { ReactNode } from 'react';
import { useListContext } from 'react-admin';
import { language, t } from '../language/language.ts';
import { DownloadButton } from '../parts/download-button.tsx';
import { withQuery } from '../shell/request.ts';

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

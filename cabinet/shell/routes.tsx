import type { ReactNode } from 'react';
import { t } from '../../admin/language/language.ts';
import { To } from '../../admin/parts/links.tsx';
import { Loaded } from '../../admin/parts/loaded.tsx';
import { Page } from '../../admin/parts/page.tsx';
import { useReply } from '../../admin/shell/data-provider.ts';
import { ApiError } from '../../admin/shell/request.ts';

export const contractPath = (id: string, tab = ''): string => `/contracts/${id}${tab && `/${tab}`}`;
export const invoicePath = (id: string): string => `/invoices/${id}`;

/** A page about one thing that the address names. */
export function RecordPage<Data>({ path, children }: { path: string; children(data: Data): ReactNode }): ReactNode {
  const reply = useReply<Data>(path);
  if (!(reply.error instanceof ApiError && reply.error.status === 404))
    return <Loaded reply={reply}>{children}</Loaded>;
  return (
    <Page title={t('This is not in your cabinet', 'У вашому кабінеті цього немає')}>
      <To path="/">{t('Go to your contracts', 'До ваших договорів')}</To>
    </Page>
  );
}

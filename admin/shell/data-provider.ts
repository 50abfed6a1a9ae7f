import { QueryClient, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { DataProvider } from 'react-admin';
import { send, withQuery } from './request.ts';

export const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: 2000, networkMode: 'always' } },
});

export const REFRESH_MS = 30_000;
export const SOON_MS = 500;

const byForm = () => Promise.reject(new Error('Changes are made by forms, which say what will follow.'));

export const dataProvider: DataProvider = {
  async getList(resource, { pagination, sort, filter }) {
    const order = { sort: sort?.field, order: sort?.order.toLowerCase() };
    const page = await send<{ data: never[]; total: number; sums?: object }>(
      'GET',
      withQuery(`/${resource}`, { ...filter, ...pagination, ...order }),
    );
    return { data: page.data, total: page.total, meta: page.sums };
  },
  getOne: async (resource, { id }) => ({ data: await send('GET', `/${resource}/${encodeURIComponent(id)}`) }),
  getMany: byForm,
  getManyReference: byForm,
  create: byForm,
  update: byForm,
  updateMany: byForm,
  delete: byForm,
  deleteMany: byForm,
};

/** A reply that keeps itself fresh. With no path, it waits for one. */
export function useReply<Reply>(path: string | undefined, everyMs: number | false = REFRESH_MS): UseQueryResult<Reply> {
  return useQuery({
    queryKey: ['reply', path],
    queryFn: () => send<Reply>('GET', String(path)),
    enabled: path !== undefined,
    refetchInterval: everyMs,
  });
}

/** Invoices and tasks follow a change by a moment, from a worker, so the screen looks again a few times. */
export function refreshAfterChange(): Promise<void> {
  const refresh = () => queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'auth' });
  for (const delayMs of [800, 2500, 7000]) setTimeout(refresh, delayMs);
  return refresh();
}

import { QueryClient, type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { DataProvider } from 'react-admin';
import { get } from './request.ts';

export const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });

const readOnly = () => Promise.reject(new Error('The admin only reads: make this change through the API.'));

export const dataProvider: DataProvider = {
  getList(resource, { pagination, sort, filter }) {
    const order = sort && { sort: sort.field, order: sort.order.toLowerCase() };
    return get(`/${resource}?${new URLSearchParams({ ...filter, ...pagination, ...order })}`);
  },
  getOne: async (resource, { id }) => ({ data: await get(`/${resource}/${encodeURIComponent(id)}`) }),
  getMany: readOnly,
  getManyReference: readOnly,
  create: readOnly,
  update: readOnly,
  updateMany: readOnly,
  delete: readOnly,
  deleteMany: readOnly,
};

/** For replies that are not react-admin resources, such as the plain lists under a contract. */
export function useReply<Reply>(path: string): UseQueryResult<Reply> {
  return useQuery({ queryKey: [path], queryFn: () => get<Reply>(path) });
}

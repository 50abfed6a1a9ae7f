import { sql } from 'kysely';
import type { Status } from '../../rules/contracts/life.ts';
import type { Uah } from '../../rules/money/amounts.ts';
import type { Books } from '../books.ts';

export const CONTRACT_ORDERS = [
  'number',
  'consumerName',
  'offer',
  'status',
  'supplyFrom',
  'endsOn',
  'debt',
  'overdue',
  'credit',
] as const;

export interface ContractQuery {
  page: number;
  perPage: number;
  sort: (typeof CONTRACT_ORDERS)[number];
  order: 'asc' | 'desc';
  status?: Status;
  offer?: string;
}

export async function listContracts(
  { db, today }: Books,
  { page, perPage, sort, order, status, offer }: ContractQuery,
) {
  let matching = db.selectFrom('contracts').innerJoin('standings', 'contractId', 'id');
  if (status) matching = matching.where('status', '=', status);
  if (offer) matching = matching.where('offer', '=', offer);

  const { total } = await matching.select((row) => row.fn.countAll<number>().as('total')).executeTakeFirstOrThrow();
  const data = await matching
    .select(['id', 'number', 'status', 'offer', 'supplyFrom', 'endsOn', 'debt', 'credit', 'refundDue'])
    .select([
      sql<string>`application #>> '{consumer,name}'`.as('consumerName'),
      sql<Uah>`(select coalesce(sum(unpaid), 0.00) from unpaid_instalments
                where contract_id = contracts.id and due_on < ${today()})`.as('overdue'),
      sql<number>`(select count(*) from tasks where contract_id = contracts.id and done_on is null)`.as('openTasks'),
    ])
    .orderBy(sort, order)
    .orderBy('id')
    .limit(perPage)
    .offset((page - 1) * perPage)
    .execute();
  return { data, total };
}

export function notificationsOf({ db }: Books, contractId: string) {
  return db
    .selectFrom('notifications')
    .select(['id', 'kind', 'createdOn', 'details'])
    .where('contractId', '=', contractId)
    .orderBy('seq')
    .execute();
}

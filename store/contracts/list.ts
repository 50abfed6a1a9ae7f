import { type SqlBool, sql } from 'kysely';
import type { Status } from '../../rules/contracts/life.ts';
import type { Month } from '../../rules/days/month.ts';
import type { Uah } from '../../rules/money/amounts.ts';
import type { Books } from '../books.ts';
import { alphabetically, matches, type Paging, pageOf } from '../lists.ts';
import { figureOfTask, isSettled, isSupplied } from '../overview/close.ts';
import { consumerName } from '../parties/consumers.ts';
import { contractWords } from './label.ts';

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

export const BALANCES = ['overdue', 'debt', 'credit', 'clear'] as const;

export interface ContractQuery extends Paging<(typeof CONTRACT_ORDERS)[number]> {
  q?: string;
  status?: Status | 'running';
  offer?: string;
  arrears?: (typeof BALANCES)[number];
  consumerId?: string;
  /** Those that supply in this month. `settled` and `lacks` are about that month too. */
  month?: Month;
  settled?: boolean;
  lacks?: string;
}

/** A rejected application holds no site, and a site that was added later is not in the application. */
const EICS = sql<string[]>`array(
  select eic from site_holds where contract_id = contracts.id
  union select site ->> 'eic' from jsonb_array_elements(application -> 'sites') as site order by 1)`;

export function listContracts({ db, today }: Books, query: ContractQuery) {
  const { q, status, offer, arrears, consumerId, month, settled, lacks } = query;
  const overdue = sql<Uah>`(select coalesce(sum(unpaid), 0.00) from unpaid_instalments
                            where contract_id = contracts.id and due_on < ${today()})`;
  let rows = db
    .selectFrom('contracts')
    .innerJoin('standings', 'contractId', 'contracts.id')
    .innerJoin('consumers', 'consumers.id', 'consumerId')
    .select(['contracts.id', 'number', 'status', 'offer', 'supplyFrom', 'endsOn', 'debt', 'credit', 'refundDue'])
    .select([
      consumerName.as('consumerName'),
      'code as consumerCode',
      overdue.as('overdue'),
      sql<number>`(select count(*) from tasks where contract_id = contracts.id and done_on is null)`.as('openTasks'),
      EICS.as('eics'),
    ]);

  if (q) rows = rows.where(matches(q, sql`${contractWords} || ' ' || array_to_string(${EICS}, ' ')`));
  if (status) rows = rows.where('status', 'in', status === 'running' ? ['active', 'terminating'] : [status]);
  if (offer) rows = rows.where('offer', '=', offer);
  if (consumerId) rows = rows.where('consumerId', '=', consumerId);
  if (arrears) {
    const balances = {
      overdue: sql<SqlBool>`${overdue} > 0`,
      debt: sql<SqlBool>`debt > 0`,
      credit: sql<SqlBool>`credit + refund_due > 0`,
      clear: sql<SqlBool>`${overdue} = 0`,
    };
    rows = rows.where(balances[arrears]);
  }
  if (month) {
    const asSettled = settled === undefined ? sql`true` : sql`${isSettled} = ${settled}`;
    rows = rows.where(sql<SqlBool>`exists (
      select from periods where periods.contract_id = contracts.id and month = ${month} and ${isSupplied} and ${asSettled})`);
  }
  if (lacks) {
    rows = rows.where(sql<SqlBool>`exists (
      select from tasks where tasks.contract_id = contracts.id and done_on is null and kind = 'missing-data'
        and ${figureOfTask} = ${lacks} and ${month ? sql`month = ${month}` : sql`true`})`);
  }

  const by = (...columns: string[]) => [...columns.map((column) => sql.ref(column)), sql`contracts.id`];
  return pageOf(
    db,
    rows,
    query,
    {
      number: [sql`substring(number from '^[0-9]+')::numeric`, ...by('number')],
      consumerName: [alphabetically(consumerName), ...by()],
      offer: by('offer'),
      status: by('status'),
      supplyFrom: by('supplyFrom'),
      endsOn: by('endsOn'),
      debt: by('debt'),
      overdue: by('overdue'),
      credit: by('credit'),
    },
    ['debt', 'overdue', 'credit'],
  );
}

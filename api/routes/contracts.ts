import { z } from 'zod';
import { Month } from '../../rules/base/days/month.ts';
import { Id, line, Slug } from '../../rules/base/text.ts';
import { StatementLine, statementOf } from '../../rules/contract/account/statement.ts';
import { eventIdOf, isWithdrawn } from '../../rules/contract/event.ts';
import { Status } from '../../rules/contract/lifecycle.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { historyOf } from '../../rules/contract/timeline.ts';
import { Deadline, deadlinesOf } from '../../rules/lifecycle/deadlines.ts';
import { BALANCES, CONTRACT_ORDERS, listContracts } from '../../store/contracts/list.ts';
import { readingsEntered, readState } from '../../store/contracts/load.ts';
import { notificationsOf } from '../../store/messages/list.ts';
import { tasksOf } from '../../store/tasks/list.ts';
import type { Transaction } from '../../store/transaction.ts';
import { forViewers } from '../access/roles.ts';
import { Flag, listQuery, Page, Search, Sums } from '../queries.ts';
import { ById, type Routes, replies } from '../routing.ts';
import { ContractRow, ContractView, shownContract } from '../views/contract.ts';
import { MessageRow } from '../views/message.ts';
import { EventView, TaskView } from '../views/records.ts';

export const ContractQuery = listQuery(CONTRACT_ORDERS, 'asc', {
  q: Search,
  status: z
    .enum([...Status.options, 'running'])
    .optional()
    .describe('"running" is active or terminating.'),
  offer: Slug.optional(),
  arrears: z.enum(BALANCES).optional().describe('"clear" has nothing overdue.'),
  consumerId: Id.optional(),
  month: Month.optional().describe('Those that have a period in this month.'),
  settled: Flag.optional().describe('Whether that period is settled.'),
  lacks: line(200).optional().describe('Those that wait for this figure, as the overview names it.'),
});

export const contractRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts',
    forViewers({
      summary: 'List contracts',
      querystring: ContractQuery,
      response: replies(Page(ContractRow).extend({ sums: Sums })),
    }),
    ({ query }) => store.read((tx) => listContracts(tx, query)),
  );

  app.get(
    '/contracts/:id',
    forViewers({ summary: 'A contract as it stands today', params: ById, response: replies(ContractView) }),
    ({ params }) => store.read(async (tx) => shownContract(tx, await readState(tx, params.id))),
  );

  app.get(
    '/contracts/:id/history',
    forViewers({
      summary: "A contract's history",
      params: ById,
      querystring: z.object({ readings: Flag.optional().describe('With each submission of readings.') }),
      response: replies(z.array(EventView)),
    }),
    ({ params, query }) =>
      store.read(async (tx) =>
        historyOf(await readState(tx, params.id), query.readings ? await readingsEntered(tx, params.id) : []),
      ),
  );

  function list<Item extends z.ZodType>(
    name: string,
    item: Item,
    of: (state: ContractState, tx: Transaction) => z.infer<Item>[] | Promise<z.infer<Item>[]>,
  ) {
    const response = replies<z.ZodType>(z.array(item));
    app.get(
      `/contracts/:id/${name}`,
      forViewers({ summary: `A contract's ${name}`, params: ById, response }),
      ({ params }) => store.read(async (tx) => of(await readState(tx, params.id), tx)),
    );
  }
  list('events', EventView, ({ contract }) =>
    contract.events.map(({ seq, ...event }) => ({
      ...event,
      id: eventIdOf({ seq }),
      withdrawn: isWithdrawn(contract, { seq }),
    })),
  );
  list('deadlines', Deadline, deadlinesOf);
  list('statement', StatementLine, statementOf);
  list('tasks', TaskView, ({ contract }, tx) => tasksOf(tx, contract.id));
  list('notifications', MessageRow, ({ contract }, tx) => notificationsOf(tx, contract.id));
};

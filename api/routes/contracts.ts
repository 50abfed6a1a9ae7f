import { z } from 'zod';
import { Application } from '../../rules/contracts/application.ts';
import { decideEvent } from '../../rules/contracts/decide-event.ts';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import { EventRequest } from '../../rules/contracts/event-request.ts';
import { Status } from '../../rules/contracts/life.ts';
import { Slug } from '../../rules/words.ts';
import type { Books } from '../../store/books.ts';
import { CONTRACT_ORDERS, listContracts, notificationsOf } from '../../store/contracts/list.ts';
import { loadPeriod, readDossier } from '../../store/contracts/load.ts';
import { applyRequest, receiveApplication } from '../../store/contracts/requests.ts';
import { tasksOf } from '../../store/tasks/list.ts';
import { workflowsOf } from '../../store/workflows/progress.ts';
import { ById, count, created, type Routes, replies } from '../routing.ts';
import { ContractRow, ContractView, contractView } from '../views/contract.ts';
import { EventView, NotificationView, TaskView, WorkflowView } from '../views/records.ts';

const ContractQuery = z.strictObject({
  page: count(1_000_000).default(1),
  perPage: count(200).default(25),
  sort: z.enum(CONTRACT_ORDERS).default('number'),
  order: z.enum(['asc', 'desc']).default('asc'),
  status: Status.optional(),
  offer: Slug.optional(),
});
const ContractPage = z.object({ data: z.array(ContractRow), total: z.number() });

export const contractRoutes: Routes = async (app, { store }) => {
  app.post(
    '/contracts',
    { schema: { summary: 'Receive an application', body: Application, response: created(ContractView) } },
    async ({ body }, reply) => {
      const dossier = await store.write((books) => receiveApplication(books, body));
      return reply.code(201).send(contractView(dossier));
    },
  );

  app.get(
    '/contracts',
    { schema: { summary: 'List contracts', querystring: ContractQuery, response: replies(ContractPage) } },
    ({ query }) => store.read((books) => listContracts(books, query)),
  );

  app.get(
    '/contracts/:id',
    { schema: { summary: 'A contract as it stands today', params: ById, response: replies(ContractView) } },
    ({ params }) => store.read(async (books) => contractView(await readDossier(books, params.id))),
  );

  app.post(
    '/contracts/:id/events',
    {
      schema: {
        summary: 'Record an event, dated today',
        params: ById,
        body: EventRequest,
        response: replies(ContractView),
      },
    },
    ({ params, body }) =>
      store.write(async (books) => {
        const decide = (before: Dossier) => decideEvent(before, body, (month) => loadPeriod(books, before, month));
        return contractView((await applyRequest(books, params.id, decide)).dossier);
      }),
  );

  function list<Item extends z.ZodType>(
    name: string,
    item: Item,
    of: (books: Books, dossier: Dossier) => Promise<z.infer<Item>[]>,
  ) {
    const response = replies<z.ZodType>(z.array(item));
    app.get(
      `/contracts/:id/${name}`,
      { schema: { summary: `A contract's ${name}`, params: ById, response } },
      ({ params }) => store.read(async (books) => of(books, await readDossier(books, params.id))),
    );
  }
  list('events', EventView, async (_, { contract }) => contract.events.map(({ seq: _seq, ...event }) => event));
  list('tasks', TaskView, (books, { contract }) => tasksOf(books, contract.id));
  list('notifications', NotificationView, (books, { contract }) => notificationsOf(books, contract.id));
  list('workflows', WorkflowView, (books, { contract }) => workflowsOf(books, contract.id));
};

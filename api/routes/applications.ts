import { z } from 'zod';
import { Application } from '../../rules/contract/application.ts';
import { CriterionVerdict, DraftApplication, precheck } from '../../rules/lifecycle/joining/precheck.ts';
import { audit } from '../../store/audit/record.ts';
import { receiveApplication } from '../../store/contracts/requests.ts';
import { forOperators } from '../access/roles.ts';
import { created, type Routes, replies } from '../routing.ts';
import { ContractView, shownContract } from '../views/contract.ts';

export const applicationRoutes: Routes = async (app, { store }) => {
  app.post(
    '/contracts',
    forOperators({ summary: 'Receive an application', body: Application, response: created(ContractView) }),
    async ({ caller, body }, reply) => {
      const contract = await store.write(async (tx) => {
        const received = await shownContract(tx, await receiveApplication(tx, body));
        const subject = { subjectId: received.id, subject: received.number };
        await audit(tx, caller, {
          area: 'contract',
          action: 'added',
          ...subject,
          after: { ...body, status: received.status },
        });
        return received;
      });
      return reply.code(201).send(contract);
    },
  );

  app.post(
    '/applications/preview',
    forOperators({
      summary: 'The contract that an application would become. Nothing is changed',
      body: Application,
      response: replies(ContractView.omit({ id: true, consumerId: true })),
    }),
    ({ body }) => store.dryRun(async (tx) => shownContract(tx, await receiveApplication(tx, body))),
  );

  app.post(
    '/applications/criteria',
    forOperators({
      summary: "Check a part of an application against its offer's criteria. Nothing is changed",
      body: DraftApplication,
      response: replies(z.array(CriterionVerdict)),
    }),
    ({ body }) => store.read(({ reference, today }) => precheck(body, reference, today())),
  );
};

import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { Words } from '../../rules/base/text.ts';
import { cabinetMessagesOf } from '../../store/messages/cabinet.ts';
import { type Routes, replies } from '../routing.ts';
import { ByContract } from './contracts.ts';

const OwnMessage = z.object({ id: z.string(), createdOn: Day, subject: Words, body: Words });
export type OwnMessage = z.infer<typeof OwnMessage>;

export const messageRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:contractId/messages',
    { schema: { params: ByContract, response: replies(z.array(OwnMessage)) } },
    ({ params }) => store.read((tx) => cabinetMessagesOf(tx, params.contractId)),
  );
};

import { z } from 'zod';
import { PaymentRequest } from '../../rules/account/payment.ts';
import { Reason } from '../../rules/words.ts';
import { readDossier } from '../../store/contracts/load.ts';
import { recordPayment, reversePayment } from '../../store/payments/record.ts';
import { ById, created, type Routes, replies } from '../routing.ts';
import { PaymentView } from '../views/records.ts';

const Recorded = z.object({ id: z.string() });

export const paymentRoutes: Routes = async (app, { store }) => {
  app.post(
    '/payments',
    {
      schema: {
        summary: 'Record a payment. The same reference again answers 200 with the same payment',
        body: PaymentRequest,
        response: { ...created(Recorded), ...replies(Recorded) },
      },
    },
    async ({ body }, reply) => {
      const { id, isNew } = await store.write((books) => recordPayment(books, body));
      return reply.code(isNew ? 201 : 200).send({ id });
    },
  );

  app.post(
    '/payments/:id/reversal',
    {
      schema: {
        summary: 'Reverse a payment',
        params: ById,
        body: z.strictObject({ reason: Reason }),
        response: replies(Recorded),
      },
    },
    async ({ params, body }) => {
      await store.write((books) => reversePayment(books, params.id, body.reason));
      return params;
    },
  );

  app.get(
    '/contracts/:id/payments',
    { schema: { summary: "A contract's payments", params: ById, response: replies(z.array(PaymentView)) } },
    ({ params }) => store.read(async (books) => [...(await readDossier(books, params.id)).contract.payments]),
  );
};

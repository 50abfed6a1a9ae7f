import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { Month } from '../../rules/base/days/month.ts';
import { present } from '../../rules/base/invariant.ts';
import { PositiveUah } from '../../rules/base/money/amounts.ts';
import { Reason } from '../../rules/base/text.ts';
import { PaymentRequest } from '../../rules/contract/account/payment.ts';
import { readState } from '../../store/contracts/load.ts';
import { listPayments, PAYMENT_ORDERS } from '../../store/payments/list.ts';
import { payerOf, refuseUnknownPayer } from '../../store/payments/load.ts';
import { forOperators, forViewers } from '../access/roles.ts';
import { act } from '../act.ts';
import { Flag, listQuery, OfContract, Page, Search, Sums } from '../queries.ts';
import { ById, created, type Routes, replies } from '../routing.ts';
import { PaymentView } from '../views/records.ts';

const Recorded = z.object({ id: z.string() });

const PaymentRow = PaymentView.omit({ reversal: true }).extend({
  ...OfContract.shape,
  invoiceNumber: z.string().nullable(),
  reversedOn: Day.nullable(),
  reason: z.string().nullable(),
});
export type PaymentRow = z.infer<typeof PaymentRow>;

export const PaymentQuery = listQuery(PAYMENT_ORDERS, 'desc', {
  q: Search,
  paidIn: Month.optional(),
  paidOn: Day.optional(),
  amount: PositiveUah.optional(),
  reversed: Flag.optional(),
});

export const paymentRoutes: Routes = async (app, { store }) => {
  app.get(
    '/payments',
    forViewers({
      summary: 'List payments',
      querystring: PaymentQuery,
      response: replies(Page(PaymentRow).extend({ sums: Sums })),
    }),
    ({ query }) => store.read((tx) => listPayments(tx, query)),
  );

  app.post(
    '/payments',
    forOperators({
      summary: 'Record a payment. The same reference again answers 200 with the same payment',
      body: PaymentRequest,
      response: { ...created(Recorded), ...replies(Recorded) },
    }),
    async ({ caller, body: { contractId, ...payment } }, reply) => {
      const { state, isRepeat } = await store.write(async (tx) => {
        await refuseUnknownPayer(tx, contractId);
        return act(tx, caller, contractId, { type: 'payment', ...payment });
      });
      const { id } = present(
        state.contract.payments.find(({ reference }) => reference === payment.reference),
        'the payment',
      );
      return reply.code(isRepeat ? 200 : 201).send({ id });
    },
  );

  app.post(
    '/payments/:id/reversal',
    forOperators({
      summary: 'Reverse a payment',
      params: ById,
      body: z.strictObject({ reason: Reason }),
      response: replies(Recorded),
    }),
    ({ caller, params: { id }, body }) =>
      store.write(async (tx) => {
        await act(tx, caller, await payerOf(tx, id), { type: 'reversal', paymentId: id, ...body });
        return { id };
      }),
  );

  app.get(
    '/contracts/:id/payments',
    forViewers({ summary: "A contract's payments", params: ById, response: replies(z.array(PaymentView)) }),
    ({ params }) => store.read(async (tx) => [...(await readState(tx, params.id)).contract.payments]),
  );
};

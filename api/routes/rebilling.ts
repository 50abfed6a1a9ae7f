import { z } from 'zod';
import { Month } from '../../rules/base/days/month.ts';
import { rebillingOf } from '../../rules/billing/periods/requests.ts';
import { loadPeriod, readState } from '../../store/contracts/load.ts';
import { touchedSettlements } from '../../store/invoices/touched-settlements.ts';
import type { Transaction } from '../../store/transaction.ts';
import { forViewers } from '../access/roles.ts';
import { ByPeriod, type Routes, replies } from '../routing.ts';
import { InvoiceFigures } from '../views/invoice.ts';

const Preview = z.object({
  contractId: z.string(),
  number: z.string(),
  month: Month,
  revision: z.number().describe('To be sent with the event "rebilling-confirmed".'),
  invoices: z.array(InvoiceFigures).describe('What confirming would issue.'),
});
export type Rebilling = z.infer<typeof Preview>;

async function preview(tx: Transaction, contractId: string, month: Month): Promise<Rebilling> {
  const state = await readState(tx, contractId);
  const { number } = state.contract.application;
  return { contractId, number, month, ...(await rebillingOf(await loadPeriod(tx, state, month))) };
}

export const rebillingRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:id/periods/:month/rebilling',
    forViewers({ summary: 'What the newest series values would change', params: ByPeriod, response: replies(Preview) }),
    ({ params }) => store.read((tx) => preview(tx, params.id, params.month)),
  );

  app.get(
    '/rebillings',
    forViewers({
      summary: 'The settled periods of a month that the newest series values would change',
      querystring: z.strictObject({ month: Month }),
      response: replies(z.array(Preview)),
    }),
    ({ query: { month } }) =>
      store.read(async (tx) => {
        const previews = [];
        for (const { contractId } of await touchedSettlements(tx, { month })) {
          previews.push(await preview(tx, contractId, month));
        }
        return previews.filter(({ invoices }) => invoices.length > 0);
      }),
  );
};

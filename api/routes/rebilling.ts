import { z } from 'zod';
import { Month } from '../../rules/base/days/month.ts';
import { rebillingOf } from '../../rules/billing/periods/requests.ts';
import { loadPeriod, readDossier } from '../../store/contracts/load.ts';
import { touchedSettlements } from '../../store/invoices/touched-settlements.ts';
import type { Books } from '../../store/transaction.ts';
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

async function preview(books: Books, contractId: string, month: Month): Promise<Rebilling> {
  const dossier = await readDossier(books, contractId);
  const { number } = dossier.contract.application;
  return { contractId, number, month, ...(await rebillingOf(await loadPeriod(books, dossier, month))) };
}

export const rebillingRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:id/periods/:month/rebilling',
    forViewers({ summary: 'What the newest series values would change', params: ByPeriod, response: replies(Preview) }),
    ({ params }) => store.read((books) => preview(books, params.id, params.month)),
  );

  app.get(
    '/rebillings',
    forViewers({
      summary: 'The settled periods of a month that the newest series values would change',
      querystring: z.strictObject({ month: Month }),
      response: replies(z.array(Preview)),
    }),
    ({ query: { month } }) =>
      store.read(async (books) => {
        const previews = [];
        for (const { contractId } of await touchedSettlements(books, { month })) {
          previews.push(await preview(books, contractId, month));
        }
        return previews.filter(({ invoices }) => invoices.length > 0);
      }),
  );
};

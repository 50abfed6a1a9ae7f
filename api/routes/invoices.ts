import { z } from 'zod';
import { present } from '../../rules/invariant.ts';
import { readDossier } from '../../store/contracts/load.ts';
import { workingOf } from '../../store/invoices/load.ts';
import { ById, type Routes, replies } from '../routing.ts';
import { InvoiceView, invoiceView, WorkedInvoice } from '../views/invoice.ts';

export const invoiceRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:id/invoices',
    { schema: { summary: "A contract's invoices", params: ById, response: replies(z.array(InvoiceView)) } },
    async ({ params }) => {
      const dossier = await store.read((books) => readDossier(books, params.id));
      return dossier.contract.invoices.map((invoice) => invoiceView(dossier, invoice));
    },
  );

  app.get(
    '/invoices/:id',
    { schema: { summary: 'An invoice with its working', params: ById, response: replies(WorkedInvoice) } },
    ({ params }) =>
      store.read(async (books) => {
        const worked = await workingOf(books, params.id);
        const dossier = await readDossier(books, worked.contractId);
        const invoice = dossier.contract.invoices.find(({ id }) => id === params.id);
        return { ...invoiceView(dossier, present(invoice, 'the invoice')), ...worked };
      }),
  );
};

import { z } from 'zod';
import { SupplierDetails } from '../../rules/catalog/parties/details.ts';
import { editSupplier, readSupplier } from '../../store/parties/supplier.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { type Routes, replies } from '../routing.ts';

const SupplierView = z.object({ details: SupplierDetails.nullable(), revision: z.number() });
export type SupplierView = z.infer<typeof SupplierView>;

export const supplierRoutes: Routes = async (app, { store }) => {
  app.get('/supplier', forViewers({ summary: "The supplier's details", response: replies(SupplierView) }), () =>
    store.read(readSupplier),
  );

  app.put(
    '/supplier',
    forAdmins({
      summary: "Replace the supplier's details",
      body: z.strictObject({ details: SupplierDetails, basedOn: z.int().describe('The revision that was edited.') }),
      response: replies(SupplierView),
    }),
    // Alone, so that no document is being issued without the details while those that await them are completed.
    ({ caller, body }) => store.withExclusiveLock((tx) => editSupplier(tx, caller, body.details, body.basedOn)),
  );
};

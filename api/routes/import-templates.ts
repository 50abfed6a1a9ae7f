import { z } from 'zod';
import { templateOf } from '../../imports/index.ts';
import { TEMPLATE_NAMES } from '../../imports/model/templates.ts';
import { offersToTakeOver } from '../../imports/portfolio/offers.ts';
import { MEDIA_TYPES } from '../../store/documents/file.ts';
import { forViewers } from '../access/roles.ts';
import type { Routes } from '../routing.ts';

export const importTemplateRoutes: Routes = async (app, { store }) => {
  app.get(
    '/import-templates/:name',
    forViewers({
      summary: 'A workbook to fill in and import',
      params: z.object({ name: z.enum(TEMPLATE_NAMES) }),
      querystring: z.strictObject({ language: z.enum(['uk', 'en']).default('uk') }),
      produces: [MEDIA_TYPES.xlsx],
    }),
    async ({ params: { name }, query }, reply) => {
      const offers = await store.read(async (tx) => offersToTakeOver(tx.reference, tx.today()));
      return reply
        .type(MEDIA_TYPES.xlsx)
        .header('content-disposition', `attachment; filename="${name}.xlsx"`)
        .send(templateOf(name, query.language, offers));
    },
  );
};

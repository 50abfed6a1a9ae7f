import { z } from 'zod';
import { line } from '../../rules/base/text.ts';
import { Eic } from '../../rules/contract/application.ts';
import { listPointCodes, setPointCode } from '../../store/imports/point-codes.ts';
import { forOperators, forViewers } from '../access/roles.ts';
import { type Routes, replies } from '../routing.ts';

const ByCode = z.object({ code: line(60) });
const PointCode = z.object({ code: z.string(), eic: z.string().nullable() });
export type PointCode = z.infer<typeof PointCode>;

export const pointCodeRoutes: Routes = async (app, { store }) => {
  app.get(
    '/point-codes',
    forViewers({ summary: 'The site that each code of a макет stands for', response: replies(z.array(PointCode)) }),
    () => store.read(listPointCodes),
  );

  app.put(
    '/point-codes/:code',
    forOperators({
      summary: 'Give a code to a site',
      params: ByCode,
      body: z.strictObject({ eic: Eic.nullable().describe('Null for a point that is not billed.') }),
      response: replies(PointCode),
    }),
    async ({ caller, params: { code }, body: { eic } }) => {
      await store.write((tx) => setPointCode(tx, caller, code, eic));
      return { code, eic };
    },
  );

  app.delete(
    '/point-codes/:code',
    forOperators({ summary: 'Forget a code', params: ByCode, response: replies(ByCode) }),
    async ({ caller, params }) => {
      await store.write((tx) => setPointCode(tx, caller, params.code, undefined));
      return params;
    },
  );
};

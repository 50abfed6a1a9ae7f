import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { conflict } from '../../rules/base/refusal.ts';
import { CalculatorRequest, calculateSanctions } from '../../rules/billing/sanctions/calculator.ts';
import { accruedThrough, billedSanctions, totalsOf } from '../../rules/billing/sanctions/of-contract.ts';
import { SanctionAmounts, SanctionsTable } from '../../rules/contract/account/sanctions-table.ts';
import { isMissing } from '../../rules/formula/value.ts';
import { readState } from '../../store/contracts/load.ts';
import { forViewers } from '../access/roles.ts';
import { ById, type Routes, replies } from '../routing.ts';

const Query = z.strictObject({
  through: Day.optional().describe('By default, today.'),
  claim: z
    .enum(['offer', 'law'])
    .default('offer')
    .describe('"law" adds the interest and inflation that are owed on demand.'),
});

const Accrued = SanctionAmounts.extend({
  through: Day,
  provisional: z.boolean(),
  billed: SanctionAmounts,
  instalments: z.array(SanctionsTable),
});
export type Accrued = z.infer<typeof Accrued>;

export const sanctionRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:id/sanctions',
    forViewers({
      summary: 'Sanctions accrued through a day, billed or not',
      params: ById,
      querystring: Query,
      response: replies(Accrued),
    }),
    async ({ params, query }) => {
      const state = await store.read((tx) => readState(tx, params.id));
      const through = query.through ?? state.today;
      const instalments = accruedThrough(state, through, query.claim === 'law' ? ['interest', 'inflation'] : []);
      if (isMissing(instalments)) throw conflict(instalments.text);
      const provisional = instalments.some((table) => table.provisional);
      return { ...totalsOf(instalments), through, provisional, billed: billedSanctions(state), instalments };
    },
  );

  app.post(
    '/calculators/sanctions',
    forViewers({
      summary: 'Sanctions on any debt, with their table',
      body: CalculatorRequest,
      response: replies(SanctionsTable),
    }),
    async ({ body }) => calculateSanctions(body, await store.read(async (tx) => tx.reference)),
  );
};

import { z } from 'zod';
import { type LoadedPeriod, settledTotals } from '../../rules/billing/periods/period.ts';
import { Choices, cabinetMonths, choicesIn } from '../../rules/lifecycle/cabinet/choices.ts';
import { loadPeriod, readState } from '../../store/contracts/load.ts';
import { type Routes, replies } from '../routing.ts';
import { PeriodView, periodView } from '../views/period.ts';
import { ByContract } from './contracts.ts';

const OwnPeriod = PeriodView.pick({ month: true, declaredKwh: true, declaredBy: true, total: true, act: true }).extend({
  /** What `total` was billed on, which newer readings do not change until they are billed too. */
  billedKwh: PeriodView.shape.actualKwh,
  may: Choices,
});
export type OwnPeriod = z.infer<typeof OwnPeriod>;

async function ownPeriod(period: LoadedPeriod): Promise<OwnPeriod> {
  const billedKwh = settledTotals(period.state, period.month)?.kwh ?? null;
  return { ...(await periodView(period)), billedKwh, may: await choicesIn(period) };
}

export const periodRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:contractId/periods',
    { schema: { params: ByContract, response: replies(z.array(OwnPeriod)) } },
    ({ params }) =>
      store.read(async (tx) => {
        const state = await readState(tx, params.contractId);
        const periods: OwnPeriod[] = [];
        for (const month of cabinetMonths(state)) periods.push(await ownPeriod(await loadPeriod(tx, state, month)));
        return periods;
      }),
  );
};

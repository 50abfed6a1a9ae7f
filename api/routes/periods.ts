import { z } from 'zod';
import type { Postings } from '../../rules/contracts/decision.ts';
import { Day } from '../../rules/days/day.ts';
import type { HourlyDay } from '../../rules/days/hourly-days.ts';
import { Volume } from '../../rules/money/amounts.ts';
import { FieldValues } from '../../rules/offer/field.ts';
import type { LoadedPeriod } from '../../rules/periods/period.ts';
import {
  declareVolume,
  PlanRequest,
  ReadingRequest,
  submitInputs,
  submitPlan,
  submitReadings,
} from '../../rules/periods/submissions.ts';
import { loadPeriod, readDossier } from '../../store/contracts/load.ts';
import { applyRequest } from '../../store/contracts/requests.ts';
import { ById, ByPeriod, type Routes, replies } from '../routing.ts';
import { PeriodView, periodView } from '../views/period.ts';

const Submitted = PeriodView.extend({
  ignoredDays: z.array(Day).describe('Days that were sent but lie outside the period.'),
});

export const periodRoutes: Routes = async (app, { store }) => {
  app.get(
    '/contracts/:id/periods',
    { schema: { summary: "A contract's periods", params: ById, response: replies(z.array(PeriodView)) } },
    ({ params }) =>
      store.read(async (books) => {
        const dossier = await readDossier(books, params.id);
        const views: PeriodView[] = [];
        for (const month of dossier.contract.openedMonths)
          views.push(await periodView(await loadPeriod(books, dossier, month)));
        return views;
      }),
  );

  function submit(
    { id, month }: z.infer<typeof ByPeriod>,
    decide: (period: LoadedPeriod) => Postings | Promise<Postings>,
    sent: HourlyDay[] = [],
  ): Promise<z.infer<typeof Submitted>> {
    return store.write(async (books) => {
      const { dossier, postings } = await applyRequest(books, id, async (before) =>
        decide(await loadPeriod(books, before, month)),
      );
      const stored = new Set(postings.volumes?.flatMap(({ days }) => days.map(({ date }) => date)));
      const ignoredDays = sent.map(({ date }) => date).filter((date) => !stored.has(date));
      return { ...(await periodView(await loadPeriod(books, dossier, month))), ignoredDays };
    });
  }
  const taking = <Body extends z.ZodType>(summary: string, body: Body) => ({
    schema: { summary, params: ByPeriod, body, response: replies(Submitted) },
  });

  app.put(
    '/contracts/:id/periods/:month/declared',
    taking('Declare the volume', z.strictObject({ kwh: Volume })),
    ({ params, body }) => submit(params, (period) => declareVolume(period, body.kwh)),
  );
  app.put(
    '/contracts/:id/periods/:month/plan',
    taking('Set the hourly plan, merged by day', PlanRequest),
    ({ params, body }) => submit(params, (period) => submitPlan(period, body), body.days),
  );
  app.put(
    '/contracts/:id/periods/:month/consumption',
    taking('Enter or correct readings', ReadingRequest),
    ({ params, body }) => submit(params, (period) => submitReadings(period, body), body.days),
  );
  app.put(
    '/contracts/:id/periods/:month/inputs',
    taking('Enter or correct what the offer asks for', FieldValues),
    ({ params, body }) => submit(params, (period) => submitInputs(period, body)),
  );
};

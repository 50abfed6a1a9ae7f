import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { Month } from '../../rules/base/days/month.ts';
import { Uah } from '../../rules/base/money/amounts.ts';
import { Deadline, DeadlineKind } from '../../rules/lifecycle/deadlines.ts';
import { AGES } from '../../store/invoices/list.ts';
import { monthsToClose } from '../../store/overview/close.ts';
import { DAYS_AHEAD, deadlinesByDay, listDeadlines } from '../../store/overview/deadlines.ts';
import { billedAndPaid, debtByAge, portfolio } from '../../store/overview/money.ts';
import { forViewers } from '../access/roles.ts';
import { listQuery, OfContract, Page, Search } from '../queries.ts';
import { type Routes, replies } from '../routing.ts';

const Overview = z.object({
  portfolio: z.object({ running: z.number(), checking: z.number(), debt: Uah, overdue: Uah }),
  deadlines: z.array(z.object({ on: Day, kind: DeadlineKind, count: z.number(), amount: Uah.nullable() })),
  closes: z.array(
    z.object({
      month: Month,
      periods: z.number(),
      settled: z.number(),
      lacking: z.array(z.object({ figure: z.string(), contracts: z.number() })),
    }),
  ),
  debtByAge: z.array(z.object({ age: z.enum(AGES), amount: Uah })),
  billedAndPaid: z.array(z.object({ month: Month, billed: Uah, paid: Uah })),
});
export type Overview = z.infer<typeof Overview>;

const DeadlineRow = Deadline.extend({ id: z.string(), ...OfContract.shape });
export type DeadlineRow = z.infer<typeof DeadlineRow>;

export const overviewRoutes: Routes = async (app, { store }) => {
  app.get('/overview', forViewers({ summary: 'The portfolio as it stands today', response: replies(Overview) }), () =>
    store.read(async (tx) => ({
      portfolio: await portfolio(tx),
      deadlines: await deadlinesByDay(tx),
      closes: await monthsToClose(tx),
      debtByAge: await debtByAge(tx),
      billedAndPaid: await billedAndPaid(tx),
    })),
  );

  app.get(
    '/deadlines',
    forViewers({
      summary: `The deadlines of today and the next ${DAYS_AHEAD} days`,
      querystring: listQuery(['on'], 'asc', { q: Search, on: Day.optional(), kind: DeadlineKind.optional() }),
      response: replies(Page(DeadlineRow)),
    }),
    ({ query }) => store.read((tx) => listDeadlines(tx, query)),
  );
};

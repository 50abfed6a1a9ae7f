import { z } from 'zod';
import { Day } from '../../rules/days/day.ts';
import { monthOf } from '../../rules/days/month.ts';
import { SeriesEntry } from '../../rules/series/entry.ts';
import { Shape } from '../../rules/series/series.ts';
import { currentValues, enterSeries, seriesNamed } from '../../store/reference/series.ts';
import { type Routes, replies } from '../routing.ts';

const ByName = z.object({ name: z.string() });
const SeriesView = z.object({ name: z.string(), shape: Shape, unit: z.string(), confirmedThrough: Day.nullable() });
const Entered = z.object({ added: z.number(), changed: z.number(), same: z.number() });

const key = z.string().nullable();
const SeriesWithValues = SeriesView.extend({
  values: z.array(
    z.union([
      z.object({ key, date: Day, values: z.array(z.string()) }),
      z.object({ key, from: Day, to: Day.nullable(), value: z.string() }),
      z.object({ key, month: z.string(), value: z.string() }),
    ]),
  ),
});

export const seriesRoutes: Routes = async (app, { store }) => {
  app.get('/series', { schema: { summary: 'List the series', response: replies(z.array(SeriesView)) } }, () =>
    store.read(async ({ reference }) => [...reference.series.values()]),
  );

  app.get(
    '/series/:name',
    {
      schema: {
        summary: 'A series, with the values that start between two days',
        params: ByName,
        querystring: z.strictObject({ from: Day.optional(), to: Day.optional() }),
        response: replies(SeriesWithValues),
      },
    },
    ({ params, query }) =>
      store.read(async (books) => {
        const series = seriesNamed(books, params.name);
        const values = (await currentValues(books, series.name, query)).map(({ from, to, values, ...stored }) => {
          const [key, value] = [stored.key || null, String(values[0])];
          if (series.shape === 'hourly') return { key, date: from, values };
          return series.shape === 'dated' ? { key, from, to, value } : { key, month: monthOf(from), value };
        });
        return { ...series, values };
      }),
  );

  app.post(
    '/series/:name',
    { schema: { summary: 'Enter or replace values', params: ByName, body: SeriesEntry, response: replies(Entered) } },
    ({ params, body }) => store.alone((books) => enterSeries(books, params.name, body)),
  );
};

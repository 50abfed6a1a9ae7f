import { z } from 'zod';
import { CalendarDay } from '../../rules/days/calendar.ts';
import { Day } from '../../rules/days/day.ts';
import { setCalendarDay } from '../../store/reference/calendar.ts';
import { type Routes, replies } from '../routing.ts';

export const calendarRoutes: Routes = async (app, { store }) => {
  app.get(
    '/calendar',
    { schema: { summary: 'The days that differ from Monday to Friday', response: replies(z.array(CalendarDay)) } },
    () => store.read(async ({ reference }) => [...reference.calendar.exceptions.values()]),
  );

  app.put(
    '/calendar/:date',
    {
      schema: {
        summary: 'Say whether a day is a working day, and a banking day',
        params: z.object({ date: Day }),
        body: CalendarDay.omit({ date: true }),
        response: replies(CalendarDay),
      },
    },
    async ({ params, body }) => {
      const day = { ...params, ...body };
      await store.alone((books) => setCalendarDay(books, day));
      return day;
    },
  );
};

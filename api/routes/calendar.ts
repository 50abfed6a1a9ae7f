import { z } from 'zod';
import { CalendarDay } from '../../rules/base/days/calendar.ts';
import { Day } from '../../rules/base/days/day.ts';
import { setCalendarDay } from '../../store/reference/calendar.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { type Routes, replies } from '../routing.ts';

export const calendarRoutes: Routes = async (app, { store }) => {
  app.get(
    '/calendar',
    forViewers({ summary: 'The days that differ from Monday to Friday', response: replies(z.array(CalendarDay)) }),
    () => store.read(async ({ reference }) => [...reference.calendar.exceptions.values()]),
  );

  app.put(
    '/calendar/:date',
    forAdmins({
      summary: 'Say whether a day is a working day, and a banking day',
      params: z.object({ date: Day }),
      body: CalendarDay.omit({ date: true }),
      response: replies(CalendarDay),
    }),
    async ({ caller, params, body }) => {
      const day = { ...params, ...body };
      await store.withExclusiveLock((tx) => setCalendarDay(tx, caller, day));
      return day;
    },
  );
};

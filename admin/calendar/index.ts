import { CalendarPage } from './calendar-page.tsx';

export const calendar = { name: 'calendar', list: CalendarPage };

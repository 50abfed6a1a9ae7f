import { z } from 'zod';
import { line } from '../text.ts';
import { addDays, Day, isWeekend } from './day.ts';

/** A day that is not what its weekday suggests. Banks follow `working` unless `banking` says otherwise. */
export const CalendarDay = z.strictObject({
  date: Day,
  working: z.boolean(),
  banking: z.boolean().optional(),
  name: line(200),
});
export type CalendarDay = z.infer<typeof CalendarDay>;

export type DayKind = 'working' | 'banking';

export class Calendar {
  readonly exceptions: ReadonlyMap<Day, CalendarDay>;

  constructor(exceptions: readonly CalendarDay[]) {
    this.exceptions = new Map(exceptions.map((day) => [day.date, day]));
  }

  is(kind: DayKind, day: Day): boolean {
    const exception = this.exceptions.get(day);
    return exception ? (exception[kind] ?? exception.working) : !isWeekend(day);
  }

  /** The Nth day of that kind after `day`, or before it for a negative count. `day` itself never counts. */
  shift(day: Day, count: number, kind: DayKind = 'working'): Day {
    let reached = day;
    for (let left = Math.abs(count); left > 0; ) {
      reached = addDays(reached, Math.sign(count));
      if (this.is(kind, reached)) left -= 1;
    }
    return reached;
  }

  workingOnOrAfter(day: Day): Day {
    return this.is('working', day) ? day : this.shift(day, 1);
  }
}

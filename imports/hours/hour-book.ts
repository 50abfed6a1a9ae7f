import { type Day, inOrder } from '../../rules/base/days/day.ts';
import type { HourlyDay } from '../../rules/base/days/hourly-days.ts';
import { joined, say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import type { Report } from '../report.ts';
import { fitDay, type Hour } from './fit-day.ts';

export interface WholeDay extends HourlyDay {
  row: number;
}

const REMEDY = say('Add what is missing, or take the whole days only.', 'Доповніть файл або візьміть лише повні доби.');
const LEFT_OUT = say('The day was left out.', 'Добу пропущено.');
const NONE_WHOLE = say('No day in the file has all of its hours.', 'У файлі немає жодної повної доби.');

/** Gathers hours, in any order, into the days of their owners: sites or series. */
export class HourBook<Owner> {
  private readonly owners = new Map<Owner, Map<Day, { row: number; hours: Hour[] }>>();

  /** The list to add a day's hours to. A day that is named but gets none lacks them all. */
  hoursOf(owner: Owner, date: Day, row: number): Hour[] {
    const days = this.owners.get(owner) ?? new Map<Day, { row: number; hours: Hour[] }>();
    const day = days.get(date) ?? { row, hours: [] };
    this.owners.set(owner, days.set(date, day));
    return day.hours;
  }

  /** In order of date. After an unreadable cell it checks nothing, since that cell's hour would only seem missing. */
  wholeDays(report: Report, { wholeDays }: Choices): Map<Owner, WholeDay[]> {
    const whole = new Map<Owner, WholeDay[]>();
    if (report.faultCount > 0) return whole;
    for (const [owner, days] of this.owners) {
      const kept: WholeDay[] = [];
      for (const [date, { row, hours }] of days) {
        const fit = fitDay(date, hours);
        if ('values' in fit) kept.push({ row, date, values: fit.values });
        else if ('fault' in fit) report.fault({ row: fit.row }, fit.fault);
        else if (wholeDays) report.note({ row }, joined([fit.lacks, LEFT_OUT]), 'wholeDays');
        else report.fault({ row }, joined([fit.lacks, REMEDY]), 'wholeDays');
      }
      kept.sort((a, b) => inOrder(a.date, b.date));
      if (kept.length > 0) whole.set(owner, kept);
    }
    if (whole.size === 0 && report.faultCount === 0) report.fault({}, NONE_WHOLE);
    return whole;
  }
}

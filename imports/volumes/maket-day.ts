import { Day, daysBetween } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import type { Context } from '../layout.ts';
import type { Report } from '../report.ts';

const NO_DAY = say(
  'The header must have a real day, as MMDD or YYMMDD.',
  'У заголовку має бути справжня дата у форматі ММДД або РРММДД.',
);

/** A header's `MMDD` or `YYMMDD`. With no year written or chosen, the day is the one nearest to today. */
export function maketDay(stamp: string, row: number, { choices, today }: Context, report: Report): Day | undefined {
  const [, written, month, day] = /^(\d\d)?(\d\d)(\d\d)$/.exec(stamp) ?? [];
  const known = written ? `20${written}` : (choices.year ?? (choices.date ?? choices.month)?.slice(0, 4));
  const years = known ? [known] : [-1, 0, 1].map((offset) => Number(today.slice(0, 4)) + offset);
  const [date] = years
    .flatMap((year) => Day.safeParse(`${year}-${month}-${day}`).data ?? [])
    .sort((a, b) => Math.abs(daysBetween(today, a)) - Math.abs(daysBetween(today, b)));
  if (!date) return report.fault({ row }, NO_DAY, written ? undefined : 'year');
  if (!known) {
    const text = say(
      `The header has no year, so the day is taken for the nearest, ${date}.`,
      `У заголовку немає року, тож узято найближчу дату, ${date}.`,
    );
    report.note({ row }, text, 'year');
  }
  return date;
}

import type { Day } from '../../rules/base/days/day.ts';
import { hoursInDay } from '../../rules/base/days/kyiv.ts';
import { type Phrase, say } from '../../rules/base/language.ts';

/** A figure, and the start of its hour as the file counts: by the clock, or from the start of the day. */
export interface Hour {
  row: number;
  start: number;
  value: string;
}

export type Fit = { values: string[] } | { lacks: Phrase } | { row: number; fault: Phrase };

/** Kyiv skips or repeats the hour from 03:00. Files also put that at 02:00, or at the end of the day. */
const CHANGING = [2, 3, 23];
const SKIPPED = 3;

const valuesOf = (hours: readonly Hour[]): string[] => hours.map(({ value }) => value);

const isSorted = (hours: readonly Hour[]): boolean =>
  hours.every(({ start }, at) => start >= (hours[at - 1]?.start ?? 0));

/** A form of fixed width has a zero for an hour that the day does not have. */
function withoutFillers(hours: Hour[], length: number): Hour[] {
  const kept = length === 25 ? hours : hours.filter(({ start, value }) => start < 24 || value !== '0');
  if (length !== 23 || kept.length !== 24) return kept;
  const ways = [SKIPPED, 23].filter((at) => kept[at]?.value === '0').map((at) => kept.toSpliced(at, 1));
  return new Set(ways.map((way) => valuesOf(way).join())).size === 1 ? (ways[0] ?? kept) : kept;
}

function absentAmong(hours: readonly Hour[], count: number): number[] {
  const starts = new Set(hours.map(({ start }) => start));
  return Array.from({ length: count }, (_, start) => start).filter((start) => !starts.has(start));
}

function lacking(date: Day, length: number, hours: readonly Hour[], countedTo: number): Fit {
  const absent = absentAmong(hours, countedTo).map((start) => start + 1);
  const shown = absent.length > 6 ? `${absent.slice(0, 6).join(', ')}…` : absent.join(', ');
  return {
    lacks: say(
      `${date} has ${length} hours, but the file gives ${hours.length}: there is no figure for hour ${shown}.`,
      `Доба ${date} триває ${length} год, а у файлі їх ${hours.length}: немає значення за годину ${shown}.`,
    ),
  };
}

/** Puts a day's figures in the order of its 23, 24 or 25 hours in Kyiv. */
export function fitDay(date: Day, given: readonly Hour[]): Fit {
  const length = hoursInDay(date);
  if (given.length === length && given.every(({ start }, at) => start === at)) return { values: valuesOf(given) };

  // Two hours of one name are told apart only by their order, and a file may run from the newest.
  const running = [given, given.toReversed()].find(isSorted);
  const sorted = (running ?? given).toSorted((a, b) => a.start - b.start);
  const repeats = sorted.filter(({ start }, at) => start === sorted[at - 1]?.start);
  const [repeat] = repeats;
  const isClockRepeat = length === 25 && running && repeats.length === 1 && CHANGING.includes(repeat?.start ?? 0);
  if (repeat && !isClockRepeat) {
    const hour = repeat.start + 1;
    const fault = say(
      `Hour ${hour} of ${date} is given twice: keep one.`,
      `Годину ${hour} доби ${date} указано двічі: залиште одну.`,
    );
    return { row: repeat.row, fault };
  }

  const hours = withoutFillers(sorted, length);
  const countedTo = length === 25 && !repeat ? 25 : 24;
  const extra = hours.length > length ? hours.at(-1) : hours.find(({ start }) => start >= countedTo);
  if (extra) {
    const fault = say(
      `${date} has ${length} hours, but the file has a figure for hour ${extra.start + 1} too. Leave the hour that does not exist empty.`,
      `Доба ${date} триває ${length} год, а у файлі є значення й за годину ${extra.start + 1}. Залиште порожньою годину, якої немає.`,
    );
    return { row: extra.row, fault };
  }
  const isWhole = hours.length === length && absentAmong(hours, countedTo).every((start) => CHANGING.includes(start));
  return isWhole ? { values: valuesOf(hours) } : lacking(date, length, hours, Math.min(length, countedTo));
}

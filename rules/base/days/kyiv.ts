import { addDays, type Day, daysOf, type Span } from './day.ts';

const HOUR_MS = 3_600_000;

const wallClock = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Kyiv',
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  hour: '2-digit',
  hourCycle: 'h23',
});

function readClock(epochMs: number): { day: Day; hour: number } {
  const { year, month, day, hour } = Object.fromEntries(
    wallClock.formatToParts(epochMs).map(({ type, value }) => [type, value]),
  );
  return { day: `${year}-${month}-${day}` as Day, hour: Number(hour) };
}

export const dayAt = (epochMs: number): Day => readClock(epochMs).day;

/** Kyiv's clocks change at 01:00 UTC, so the offset at UTC midnight is the one that the day began with. */
export function startOfDayMs(day: Day): number {
  const utcMidnight = Date.parse(day);
  return utcMidnight - readClock(utcMidnight).hour * HOUR_MS;
}

const PLAIN_DAY = Array.from({ length: 24 }, (_, hour) => hour);
const knownDays = new Map<Day, readonly number[]>();

/** What the clock shows as each hour of the day starts: 3 is absent on the short day, and twice there on the long. */
export function clockHours(day: Day): readonly number[] {
  let hours = knownDays.get(day);
  if (!hours) {
    const start = startOfDayMs(day);
    const length = (startOfDayMs(addDays(day, 1)) - start) / HOUR_MS;
    hours = length === 24 ? PLAIN_DAY : Array.from({ length }, (_, hour) => readClock(start + hour * HOUR_MS).hour);
    knownDays.set(day, hours);
  }
  return hours;
}

/** The instant at which the clock first shows this hour, which must be one that every day has. */
export const startOfHourMs = (day: Day, hour: number): number =>
  startOfDayMs(day) + clockHours(day).indexOf(hour) * HOUR_MS;

export const hoursInDay = (day: Day): number => clockHours(day).length;
export const hoursIn = (span: Span): number => daysOf(span).reduce((hours, day) => hours + hoursInDay(day), 0);

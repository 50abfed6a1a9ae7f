import { twoDigits } from '../../rules/base/days/day.ts';
import type { Epoch } from './sheet.ts';

const DAY_SECONDS = 86_400;
const EPOCH_MS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

const clockOf = (seconds: number): string =>
  `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}`;

/** Goes by a spreadsheet's count of days, which keeps time zones out of it. A count under two is a time, such as 25:00. */
export function stampOfCount(count: number, epoch: Epoch): string {
  const seconds = Math.round(count * DAY_SECONDS);
  if (count < 2) return clockOf(seconds);
  const day = new Date(EPOCH_MS[epoch] + seconds * 1000).toISOString().slice(0, 10);
  return seconds % DAY_SECONDS ? `${day} ${clockOf(seconds % DAY_SECONDS)}` : day;
}

/** Only from 2013 to 2037. Outside them a count may also be a day that lost its zero, as 51025 is 05.10.25. */
export function bareCount(text: string): number | undefined {
  const count = /^\d{5}([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  return count >= 41_300 && count < 50_100 ? count : undefined;
}

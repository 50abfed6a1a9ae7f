import { SSF } from '@e965/xlsx';
import { twoDigits } from '../../rules/days/day.ts';
import type { Cell } from '../table/sheet.ts';

const DAY_SECONDS = 86_400;
const EPOCH_MS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
export type Epoch = keyof typeof EPOCH_MS;

const clockOf = (seconds: number): string =>
  `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}`;

/** Goes by the count of days, which keeps time zones out of it. A count under two is a time, such as 25:00. */
function stampOf(serial: number, epoch: Epoch): Cell {
  const seconds = Math.round(serial * DAY_SECONDS);
  if (serial < 0 || serial > 1e6) return { error: '#####' };
  if (serial < 2) return { stamp: clockOf(seconds) };
  const day = new Date(EPOCH_MS[epoch] + seconds * 1000).toISOString().slice(0, 10);
  return { stamp: seconds % DAY_SECONDS ? `${day} ${clockOf(seconds % DAY_SECONDS)}` : day };
}

export type NumberCell = (value: number) => Cell;

function meaningOf(format: string, epoch: Epoch): NumberCell {
  if (SSF.is_date(format)) {
    const stamps = new Map<number, Cell>();
    return (serial) => stamps.get(serial) ?? (stamps.set(serial, stampOf(serial, epoch)).get(serial) as Cell);
  }
  if (format.replace(/"[^"]*"|\\./g, '').includes('%')) return (value) => ({ percent: value * 100 });
  // A format of zeros alone is how a sheet shows a code, such as the contract 0017.
  if (/^00+$/.test(format))
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(format.length, '0') : value);
  return (value) => value;
}

/** A workbook has only numbers. Their format tells a day, a time or a percentage from a figure. */
export function numberCells(format: string, epoch: Epoch): NumberCell {
  const meaning = meaningOf(format.slice(0, 255), epoch);
  return (value) => (Number.isFinite(value) ? meaning(value) : { error: '#NUM!' });
}

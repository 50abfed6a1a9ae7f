import { type CellObject, SSF } from '@e965/xlsx';
import { twoDigits } from '../../rules/days/day.ts';
import { type Cell, tidy } from './sheet.ts';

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

export function workbookCell({ t: type, v: value, z: format, w: shown, f: formula }: CellObject, epoch: Epoch): Cell {
  if (type === 'e') return { error: shown ?? '#ERROR' };
  if (value === undefined || type === 'z') return formula ? { error: `=${formula}` } : '';
  if (typeof value !== 'number') return value instanceof Date ? { error: '#DATE' } : tidy(String(value));
  if (!Number.isFinite(value)) return { error: '#NUM!' };
  if (typeof format !== 'string' || format === 'General') return value;
  if (SSF.is_date(format)) return stampOf(value, epoch);
  return format.replace(/"[^"]*"|\\./g, '').includes('%') ? { percent: value * 100 } : value;
}

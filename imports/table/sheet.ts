import { Decimal } from 'decimal.js';
import type { Phrase } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import type { ChoiceName } from '../model/choices.ts';
import type { Place } from '../model/finding.ts';
import type { Unreadable } from '../unreadable.ts';

/** Text is trimmed, and an empty cell is `''`. The other forms come only from a workbook. */
export type Cell =
  | string
  | number
  /** A date as `YYYY-MM-DD`, a time as `HH:MM`, or both. */
  | { stamp: string }
  | { percent: number }
  | { error: string; cause?: Phrase }
  /** Under the top of a merged range. It repeats a day or a name, but never a figure. */
  | { above: Cell };

export interface Row {
  /** As a spreadsheet shows it, from 1. */
  number: number;
  cells: Cell[];
}

export type Epoch = 1900 | 1904;

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  /** Without the empty ones. */
  rows: Row[];
  /** A text file's decoded lines: line `i` is row `i + 1`, and a `sep=` line is blank. */
  lines?: string[];
  separator?: string;
  /** The year that a workbook counts its days from. */
  epoch?: Epoch;
  /** Quotation marks that do not pair. The rows are then split at every separator. */
  damage?: Unreadable;
}

export interface Column {
  index: number;
  heading: string;
}

export function letterOf(index: number): string {
  return (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export const placeOf = (row: Row, column: Column): Place => ({ row: row.number, column: letterOf(column.index) });

export const cellAt = (row: Row, column: Column | undefined): Cell => (column && row.cells[column.index]) ?? '';

/** A spreadsheet shows 15 digits. What lies past them, or past the tenth place, is the noise of its floats. */
export const withoutNoise = (figure: number | string): string =>
  new Decimal(figure).toSignificantDigits(15).toDecimalPlaces(10).toFixed();

export function figureOfFloat(float: number): string {
  const text = String(float);
  return text.length <= 12 && !text.includes('e') ? text : withoutNoise(float);
}

export function textOf(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return figureOfFloat(cell);
  if ('above' in cell) return textOf(cell.above);
  if ('percent' in cell) return `${figureOfFloat(cell.percent)}%`;
  return 'stamp' in cell ? cell.stamp : cell.error;
}

const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]/g;

/** `="007"` is how an export keeps a spreadsheet from dropping zeros. */
export function tidy(text: string): string {
  const trimmed = (
    /[^ -~]/.test(text)
      ? text
          .replace(INVISIBLE, '')
          .replace(/\p{Zs}/gu, ' ')
          .normalize()
      : text
  ).trim();
  return trimmed.startsWith('="') && trimmed.endsWith('"') ? trimmed.slice(2, -1).trim() : trimmed;
}

/** A fault's words go on from the cell's text: “abc” must be a number. */
export type CellReading<Value> = Reading<Value> & { asks?: ChoiceName; note?: Phrase };

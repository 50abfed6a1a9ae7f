import { say } from '../../rules/base/language.ts';
import { decimalMarkOf, readNumber } from '../../rules/base/parse/number.ts';
import type { Cell, CellReading } from './sheet.ts';

/** A figure whose mark may start a fraction, or group thousands. */
export const TWO_WAYS = /^[-−–+]?\s?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /\d([.,])\d{3}[.,]\d/;
/** Fewer than a day's hours may have been typed by hand, with no regard for the separator. */
const LEAST_SAVED = 23;

export interface MarkClues {
  separator?: string;
  /** Whether the file's own totals show this mark to be the decimal one. */
  byTotals?(mark: string): boolean | undefined;
}

/** Accountants write a sum below zero in brackets. */
export const withMinus = (text: string): string =>
  text.startsWith('(') ? text.replace(/^\(\s*(\d[^()]*?)\s*\)$/, '-$1') : text;

function usageIn(cells: Iterable<Cell>) {
  const [decimal, grouping, unclear] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let [unclearCount, hasUngrouped] = [0, false];
  for (const cell of cells) {
    if (typeof cell !== 'string' || cell.length > 40) continue;
    const text = withMinus(cell);
    const [, mark] = TWO_WAYS.exec(text) ?? [];
    hasUngrouped ||= /^-?\d{4}/.test(text);
    if (mark) {
      unclear.add(mark);
      unclearCount++;
    } else if (/[., ]/.test(text) && readNumber(text, 'uk').value) {
      const [fraction, thousands] = [decimalMarkOf(text), /\d \d/.test(text) ? ' ' : GROUPED.exec(text)?.[1]];
      if (fraction) decimal.add(fraction);
      if (thousands) grouping.add(thousands);
    }
  }
  return { decimal, grouping, unclear, unclearCount, hasUngrouped };
}

type Usage = ReturnType<typeof usageIn>;

function byFigures(mark: string, { decimal, grouping, unclear }: Usage): boolean | undefined {
  if (decimal.has(mark)) return decimal.size === 1 && !grouping.has(mark) ? true : undefined;
  if (grouping.has(mark)) return false;
  // Where a space groups thousands, a comma does not.
  return mark === ',' && grouping.has(' ') && decimal.size === 0 && unclear.size === 1 ? true : undefined;
}

/** A spreadsheet parts cells by commas where its decimal mark is a point, and by semicolons where it is a comma. */
function bySeparator(mark: string, usage: Usage, separator: string | undefined): boolean | undefined {
  const { decimal, grouping, unclear, unclearCount, hasUngrouped } = usage;
  if (unclear.size > 1 || grouping.has(mark) || decimal.has(',')) return undefined;
  if (separator === ',' && mark === '.') return grouping.has(',') ? undefined : true;
  if (separator === ',') return decimal.has('.') && !hasUngrouped && grouping.size === 0 ? false : undefined;
  return separator === ';' && mark === ',' && decimal.size === 0 && unclearCount >= LEAST_SAVED ? true : undefined;
}

const takenFor = (mark: string, meant: string) =>
  say(
    `Going by the separator of the cells, a figure like 1${mark}234 is taken for ${meant}.`,
    `З огляду на роздільник клітинок число на зразок 1${mark}234 прочитано як ${meant}.`,
  );

/** Whether a mark that reads two ways is the decimal one, where anything in the file tells. */
export function markSettler(all: () => Iterable<Cell>, { separator, byTotals }: MarkClues) {
  type Settled = Pick<CellReading<boolean>, 'value' | 'note'>;
  const known = new Map<string, Settled>();
  let usage: Usage | undefined;
  function settle(mark: string): Settled {
    usage ??= usageIn(all());
    const proven = byFigures(mark, usage) ?? byTotals?.(mark);
    if (proven !== undefined) return { value: proven };
    const value = bySeparator(mark, usage, separator);
    return { value, note: takenFor(mark, value ? '1.234' : '1234') };
  }
  return (mark: string): Settled => known.get(mark) ?? (known.set(mark, settle(mark)).get(mark) as Settled);
}

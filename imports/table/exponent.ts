import { say } from '../../rules/base/language.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import type { CellReading } from './sheet.ts';

const EXPONENT = /^([-+]?\d)(?:[.,](\d+))?([eE])([-+]?\d\d?)$/;
/** How R writes a round figure. A spreadsheet, which rounds to fit a column, writes a capital E. */
const ROUND = /^-?\de\+\d\d$/;

const SHORTENED = say(
  'has an exponent, so it may have lost digits: write it in full',
  'записано зі степенем, тож цифри могли загубитися: запишіть повністю',
);

/** A figure with an exponent is whole if its digits reach the units. Gives nothing for any other text. */
export function readExponent(text: string): CellReading<string> | undefined {
  const [, first, fraction = '', letter, exponent] = EXPONENT.exec(text) ?? [];
  if (!first) return undefined;
  // A spreadsheet's scientific format keeps three digits of any figure, so those must reach the hundredths.
  const placesNeeded = letter === 'E' && fraction.length === 2 ? 2 : 0;
  const isWhole = fraction.length - Number(exponent) >= placesNeeded || ROUND.test(text);
  return isWhole ? { value: decimal(`${first}.${fraction || 0}e${exponent}`).toFixed() } : { fault: SHORTENED };
}

import { say } from '../../rules/base/language.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import { decimalMarkOf, readNumber } from '../../rules/base/parse/number.ts';
import type { Choices } from '../model/choices.ts';
import { type MarkClues, markSettler, TWO_WAYS, withMinus } from './decimal-mark.ts';
import type { CellReading } from './sheet.ts';
import { type Cell, figureOfFloat, withoutNoise } from './sheet.ts';

const EXPONENT = /^([-+]?\d)(?:[.,](\d+))?([eE])([-+]?\d\d?)$/;
/** How R writes a round figure. A spreadsheet, which rounds to fit a column, writes a capital E. */
const ROUND = /^-?\de\+\d\d$/;

const SHORTENED = say(
  'has an exponent, so it may have lost digits: write it in full',
  'записано зі степенем, тож цифри могли загубитися: запишіть повністю',
);

/** A figure with an exponent is whole if its digits reach the units. Gives nothing for any other text. */
function readExponent(text: string): CellReading<string> | undefined {
  const [, first, fraction = '', letter, exponent] = EXPONENT.exec(text) ?? [];
  if (!first) return undefined;
  // A spreadsheet's scientific format keeps three digits of any figure, so those must reach the hundredths.
  const placesNeeded = letter === 'E' && fraction.length === 2 ? 2 : 0;
  const isWhole = fraction.length - Number(exponent) >= placesNeeded || ROUND.test(text);
  return isWhole ? { value: decimal(`${first}.${fraction || 0}e${exponent}`).toFixed() } : { fault: SHORTENED };
}

const PLAIN = /^(0|[1-9]\d*)([.,]\d\d?)?$/;
const MARKS = { comma: ',', point: '.' };

const NOT_A_FIGURE = say('must be a number, like 1234.56', 'має бути числом, як-от 1234,56');
const MERGED = say(
  'is merged over several rows: give each its own figure',
  'об’єднує кілька рядків: вкажіть число в кожному',
);
const OTHER_MARK = say('does not have the decimal mark that was chosen', 'має не той десятковий знак, який обрано');

/** A workbook keeps no trailing zeros, so no file does. */
const shortest = (figure: string): string => (figure.includes('.') ? figure.replace(/\.?0{1,40}$/, '') : figure);

/** A program that works in floats writes their noise too. */
const denoised = (figure: string): string => (/\.\d{11}/.test(figure) ? withoutNoise(figure) : shortest(figure));

/** Reads figures that share a decimal mark. `all` is looked through only when one of them reads two ways. */
export function figureReader(
  all: () => Iterable<Cell>,
  { decimalMark }: Choices,
  clues: MarkClues = {},
): (cell: Cell) => CellReading<string> {
  const chosen = decimalMark && MARKS[decimalMark];
  const settle = markSettler(all, clues);

  function readTwoWays(text: string, mark: string): CellReading<string> {
    const fraction = String(readNumber(text, 'uk').value);
    const [small, large] = [shortest(fraction), fraction.replace('.', '')];
    const { value: isDecimal, note } = chosen ? { value: mark === chosen, note: undefined } : settle(mark);
    if (isDecimal !== undefined) return { value: isDecimal ? small : large, note };
    const fault = say(
      `could be ${small} or ${large}: choose the decimal mark`,
      `може означати ${small} або ${large}: оберіть десятковий знак`,
    );
    return { fault, asks: 'decimalMark' };
  }

  return (cell) => {
    if (typeof cell === 'number') return { value: figureOfFloat(cell) };
    if (typeof cell === 'object' && 'above' in cell) return { fault: MERGED };
    if (typeof cell !== 'string' || cell.length > 40) return { fault: NOT_A_FIGURE };
    if (!chosen && PLAIN.test(cell)) return { value: shortest(cell.replace(',', '.')) };
    const text = withMinus(cell);
    const [, mark] = TWO_WAYS.exec(text) ?? [];
    if (mark) return readTwoWays(text, mark);
    const { value } = readNumber(text, 'uk');
    if (value === undefined) {
      const reading = readExponent(text) ?? { fault: NOT_A_FIGURE };
      return reading.fault ? reading : { value: denoised(reading.value) };
    }
    const fits = !chosen || (value.includes('.') ? decimalMarkOf(text) === chosen : !text.includes(chosen));
    return fits ? { value: denoised(value) } : { fault: OTHER_MARK, asks: 'decimalMark' };
  };
}

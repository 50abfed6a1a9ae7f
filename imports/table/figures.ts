import type { Choices } from '../../rules/imports/choices.ts';
import { say } from '../../rules/language.ts';
import { decimalMarkOf, readNumber } from '../../rules/typed/number.ts';
import type { CellReading } from './cell-reading.ts';
import { type Cell, figureOfFloat } from './sheet.ts';

const PLAIN = /^(0|[1-9]\d*)([.,]\d\d?)?$/;
const TWO_WAYS = /^[-−–+]?\s?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /\d([.,])\d{3}[.,]\d/;
const MARKS = { comma: ',', point: '.' };

const NOT_A_FIGURE = say('must be a number, like 1234.56', 'має бути числом, як-от 1234,56');
const MERGED = say(
  'is merged over several rows: give each its own figure',
  'об’єднує кілька рядків: вкажіть число в кожному',
);
const SHORTENED = say(
  'has an exponent, so it may have lost digits: write it in full',
  'записано зі степенем, тож цифри могли загубитися: запишіть повністю',
);
const OTHER_MARK = say('does not have the decimal mark that was chosen', 'має не той десятковий знак, який обрано');

/** A workbook keeps no trailing zeros, so no file does. */
const shortest = (figure: string): string => (figure.includes('.') ? figure.replace(/\.?0{1,40}$/, '') : figure);

/** The marks that the figures plainly use for fractions, and for thousands. */
function marksIn(cells: Iterable<Cell>) {
  const [decimal, grouping] = [new Set<string>(), new Set<string>()];
  for (const cell of cells) {
    if (typeof cell !== 'string' || !/[.,]/.test(cell) || TWO_WAYS.test(cell) || !readNumber(cell, 'uk').value)
      continue;
    const [fraction, thousands] = [decimalMarkOf(cell), GROUPED.exec(cell)?.[1]];
    if (fraction) decimal.add(fraction);
    if (thousands) grouping.add(thousands);
  }
  return { decimal, grouping };
}

/** Reads figures that share a decimal mark. `all` is looked through only when one of them reads two ways. */
export function figureReader(all: () => Iterable<Cell>, { decimalMark }: Choices): (cell: Cell) => CellReading<string> {
  const chosen = decimalMark && MARKS[decimalMark];
  let marks: ReturnType<typeof marksIn> | undefined;

  function isDecimal(mark: string): boolean | undefined {
    if (chosen) return mark === chosen;
    marks ??= marksIn(all());
    const { decimal, grouping } = marks;
    if (decimal.has(mark)) return decimal.size === 1 && !grouping.has(mark) ? true : undefined;
    return grouping.has(mark) ? false : undefined;
  }

  function readTwoWays(text: string, mark: string): CellReading<string> {
    const fraction = String(readNumber(text, 'uk').value);
    const [small, large] = [shortest(fraction), fraction.replace('.', '')];
    const decimal = isDecimal(mark);
    if (decimal !== undefined) return { value: decimal ? small : large };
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
    const [, mark] = TWO_WAYS.exec(cell) ?? [];
    if (mark) return readTwoWays(cell, mark);
    const { value } = readNumber(cell, 'uk');
    if (value === undefined) return { fault: /^-?[\d.,]+e[-+]?\d+$/i.test(cell) ? SHORTENED : NOT_A_FIGURE };
    const fits = !chosen || (value.includes('.') ? decimalMarkOf(cell) === chosen : !cell.includes(chosen));
    return fits ? { value: shortest(value) } : { fault: OTHER_MARK, asks: 'decimalMark' };
  };
}

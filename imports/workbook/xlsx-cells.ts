import { utils } from '@e965/xlsx';
import { say } from '../../rules/base/language.ts';
import { type Cell, tidy } from '../table/sheet.ts';
import { checkLimit, damaged } from '../unreadable.ts';
import type { NumberCell } from './number-cell.ts';
import type { SheetBuilder } from './sheet-builder.ts';
import { type Attributes, walk } from './xml.ts';

/** What the sheets of a workbook share. */
interface Shared {
  strings: string[];
  formats: NumberCell[];
  /** The workbook asks for its formulas to be worked out when it is opened. */
  isUncalculated: boolean;
}

const PENDING = say(
  'is a formula that was never worked out: open the file in a spreadsheet and save it',
  '— формула, яку ще не обчислено: відкрийте файл в електронній таблиці та збережіть його',
);

function unescaped(text: string): string {
  checkLimit('cellCharacters', text.length);
  return tidy(text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
}

/** `rPh` holds a hint on pronunciation, which is not shown. */
const isShownText = (name: string, parent?: string): boolean => name === 't' && parent !== 'rPh';

export function sharedStrings(part: Buffer | undefined): string[] {
  const strings: string[] = [];
  let runs = '';
  if (!part) return strings;
  walk(part, {
    close(name, text, parent) {
      if (isShownText(name, parent)) runs += text;
      if (name !== 'si') return;
      checkLimit('cells', strings.push(unescaped(runs)));
      runs = '';
    },
  });
  return strings;
}

function cellOf({ t: type = 'n', s: style = '0' }: Attributes, value: string, { strings, formats }: Shared): Cell {
  if (value.trim() === '') return '';
  if (type === 'n') {
    const number = Number(value);
    return formats[Number(style)]?.(number) ?? (Number.isFinite(number) ? number : { error: '#NUM!' });
  }
  if (type === 'e') return { error: value };
  if (type === 'b') return /^(1|true)$/.test(value) ? 'TRUE' : 'FALSE';
  if (type === 'd') return { stamp: value.slice(0, 16).replace('T', ' ').replace(' 00:00', '') };
  const text = type === 's' ? strings[Number(value)] : unescaped(value);
  if (text === undefined) throw damaged();
  return text;
}

export function readWorksheet(part: Buffer | undefined, shared: Shared, builder: SheetBuilder): void {
  let [row, column, value, formula] = [-1, -1, '', ''];
  let cell: Attributes = {};
  // XlsxWriter gives every formula the result 0. One other result shows that the zeros are real.
  let zeros: [row: number, column: number, formula: string][] | undefined = shared.isUncalculated ? [] : undefined;
  walk(part, {
    open(name, attributes, parent) {
      const { r: address, ref } = attributes;
      if (name === 'c' && parent === 'row') {
        column = address ? utils.decode_cell(address).c : column + 1;
        [cell, value, formula] = [attributes, '', ''];
        if (column < 0) throw damaged();
      } else if (name === 'row' && parent === 'sheetData') {
        [row, column] = [address ? Number(address) - 1 : row + 1, -1];
        if (!Number.isInteger(row) || row < 0) throw damaged();
      } else if (name === 'mergeCell' && ref) builder.merge(utils.decode_range(ref));
    },
    close(name, text, parent) {
      if (name === 'v' || isShownText(name, parent)) value += text;
      else if (name === 'f') formula = `=${text}`;
      else if (name === 'c' && parent === 'row') {
        // A program that writes a formula may leave it to the spreadsheet to work out.
        const isPending = formula !== '' && value === '' && cell.t !== 'str';
        builder.put(row, column, isPending ? { error: formula, cause: PENDING } : cellOf(cell, value, shared));
        if (formula && value === '0') zeros?.push([row, column, formula]);
        else if (formula && value) zeros = undefined;
      } else if (name === 'sheetData') {
        for (const [at, index, error] of zeros ?? []) builder.put(at, index, { error, cause: PENDING });
      }
    },
  });
}

import { SSF } from '@e965/xlsx';
import { say } from '../../rules/base/language.ts';
import { stampOfCount } from '../table/day-count.ts';
import type { Cell, Epoch } from '../table/sheet.ts';
import { unitsIn } from '../table/units.ts';

const OWN_UNIT = say(
  'has its unit in the format of the cell: name it in the heading, and give the cell a plain format',
  'має одиницю виміру у форматі клітинки: назвіть її в заголовку та задайте звичайний формат',
);
const SCALED = say(
  'is shown in thousands or millions by its format, so its unit is unclear: give the cell a plain format',
  'через формат клітинки показано в тисячах або мільйонах, тож одиниця незрозуміла: задайте звичайний формат',
);

const stampOf = (serial: number, epoch: Epoch): Cell =>
  serial < 0 || serial > 1e6 ? { error: '#####' } : { stamp: stampOfCount(serial, epoch) };

export type NumberCell = (value: number) => Cell;

function meaningOf(format: string, epoch: Epoch): NumberCell {
  if (SSF.is_date(format)) {
    const stamps = new Map<number, Cell>();
    return (serial) => stamps.get(serial) ?? (stamps.set(serial, stampOf(serial, epoch)).get(serial) as Cell);
  }
  const codes = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  if (codes.includes('%')) return (value) => ({ percent: value * 100 });
  if (/[0#],+(?![,0#?])/.test(codes)) return (value) => ({ error: String(value), cause: SCALED });
  const words = format.replace(/[\\"\d]/g, '');
  if (/вт|wh/i.test(words) && unitsIn(words).some(({ power }) => power !== 0))
    return (value) => ({ error: String(value), cause: OWN_UNIT });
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

import { say } from '../../rules/base/language.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import type { Choices } from '../model/choices.ts';
import type { CellReader, Cells } from '../table/cells.ts';
import { unitOfColumn } from '../table/column-unit.ts';
import { fold } from '../table/fold.ts';
import { quoted } from '../table/quoted.ts';
import { type Column, placeOf, textOf } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { chosenUnit, scaled } from '../table/units.ts';

const BELOW_ZERO = say('is below zero, and a volume cannot be', 'менше за нуль, а обсяг не може бути від’ємним');
const NOT_ENERGY = say('This column is not in kWh or MWh.', 'Цей стовпець не в кВт·год і не в МВт·год.');
const ASSUMED = say(
  'No unit is named, so the figures are taken for kWh.',
  'Одиниці не вказано, тож обсяги взято в кВт·год.',
);
const ROUNDED = say('Volumes were rounded to 6 decimal places.', 'Обсяги округлено до 6 знаків після коми.');

/** Anything like a unit larger than kWh, however it is spelt. */
const LARGER = /(^| )([мг] ?(вт|w)|[mg] ?(w|vt))|(^| )(тис|млн)( |$)(?!грн)/;

/** The power of ten that turns a table's volumes into kWh. `headed` is the column whose heading may name the unit. */
export function kwhPower(table: Table<'unit'>, headed: Column, cells: Cells, choices: Choices): number {
  const faultsBefore = cells.report.faultCount;
  const unit = unitOfColumn(table, headed, ['energy'], cells, choices) ?? chosenUnit('energy', choices);
  if (unit && unit.of !== 'energy') cells.report.fault(placeOf(table.header, headed), NOT_ENERGY);
  if (unit || cells.report.faultCount > faultsBefore) return unit?.power ?? 0;
  const texts = [headed.heading, ...[table.header, ...table.totals].flatMap((row) => row.cells.map(textOf))];
  const hint = texts.find((text) => LARGER.test(fold(text)) && !/грн|uah|потужн|power|capacity/i.test(text));
  if (!hint) cells.report.note({}, ASSUMED, 'unit');
  else {
    const { en, uk } = quoted(hint);
    const text = say(
      `${en} suggests that the volumes are not in kWh. Choose their unit.`,
      `З ${uk} видно, що обсяги можуть бути не в кВт·год. Оберіть одиницю.`,
    );
    cells.report.fault(placeOf(table.header, headed), text, 'unit');
  }
  return 0;
}

export function kwhReader(figure: CellReader<string>, power: number, cells: Cells): CellReader<string> {
  return (row, column) => {
    const value = figure(row, column);
    if (value?.startsWith('-')) return cells.refuse(row, column, BELOW_ZERO);
    const kwh = value && scaled(value, power);
    if (!kwh || !/\.\d{7}/.test(kwh)) return kwh;
    // A plan is often a month's volume divided by its hours.
    cells.report.note({}, ROUNDED);
    return decimal(kwh).toDecimalPlaces(6).toFixed();
  };
}

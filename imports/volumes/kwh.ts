import type { Choices } from '../../rules/imports/choices.ts';
import type { Place } from '../../rules/imports/fault.ts';
import { say } from '../../rules/language.ts';
import { decimal, sum } from '../../rules/money/amounts.ts';
import type { Report } from '../report.ts';
import type { CellReader, Cells } from '../table/cells.ts';
import { unitOfColumn } from '../table/column-unit.ts';
import { type Column, placeOf } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { chosenUnit, scaled } from '../table/units.ts';

const BELOW_ZERO = say('is below zero, and a volume cannot be', 'менше за нуль, а обсяг не може бути від’ємним');
const NOT_ENERGY = say('This column is not in kWh or MWh.', 'Цей стовпець не в кВт·год і не в МВт·год.');
const ASSUMED = say(
  'No unit is named, so the figures are taken for kWh.',
  'Одиниці не вказано, тож обсяги взято в кВт·год.',
);
const ROUNDED = say('Volumes were rounded to 6 decimal places.', 'Обсяги округлено до 6 знаків після коми.');

/** Reads volumes as kWh. `headed` is the column whose heading may name the unit. */
export function kwhReader(
  table: Table<'unit'>,
  headed: Column,
  columns: readonly (Column | undefined)[],
  cells: Cells,
  choices: Choices,
): CellReader<string> {
  const unit = unitOfColumn(table, headed, ['energy'], cells, choices) ?? chosenUnit('energy', choices);
  if (!unit) cells.report.note({}, ASSUMED, 'unit');
  else if (unit.of !== 'energy') cells.report.fault(placeOf(table.header, headed), NOT_ENERGY);
  const figure = cells.figures(...columns);
  return (row, column) => {
    const value = figure(row, column);
    if (value?.startsWith('-')) return cells.refuse(row, column, BELOW_ZERO);
    const kwh = value && scaled(value, unit?.power ?? 0);
    if (!kwh || !/\.\d{7}/.test(kwh)) return kwh;
    // A plan is often a month's volume divided by its hours.
    cells.report.note({}, ROUNDED);
    return decimal(kwh).toDecimalPlaces(6).toFixed();
  };
}

/** What 25 roundings to six places can add up to. */
const SLACK_KWH = '0.00002';

export function checkTotal(total: string, values: readonly string[], place: Place, report: Report): void {
  const added = sum(values);
  if (added.minus(total).abs().lte(SLACK_KWH)) return;
  const text = say(
    `The day's total is ${total}, but its figures add up to ${added.toFixed()}. Correct one or the other.`,
    `Підсумок за добу — ${total}, а сума значень — ${added.toFixed()}. Виправте одне або інше.`,
  );
  report.fault(place, text);
}

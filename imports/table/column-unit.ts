import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import { captionsOf, footnotesOf } from './captions.ts';
import type { Cells } from './cells.ts';
import { type Column, cellAt, placeOf, textOf } from './sheet.ts';
import type { Table } from './table.ts';
import { labelsIn } from './under-headings.ts';
import { agreedUnit, type Unit, unitsIn } from './units.ts';

export const UNIT_HEADING = /^(од|одиниц\S+|units?|uom)( вим\S*| of measure\S*)?$/;

const BARE_UNIT = /^((грн|uah|коп|тис) )?([кмг]вт|[kmg]w) ?(год|г|ч|h)$/;

const NO_UNIT = say('must be a unit, like kWh or UAH/MWh', 'має бути одиницею виміру, як-от кВт·год або грн/МВт·год');

const POWER = /потужн|power|capacity/i;
/** «5 МВт·год» in a title is some quantity, and not the table's unit. A year before a unit is neither. */
const QUANTITY = /(?<!20\d\d|за 1|per 1)(?<=\d)\s?(тис\.?\s?)?([км]вт|[km]w)/gi;

const named = (texts: readonly string[]) =>
  texts.flatMap((text) => unitsIn(text, { loosely: !POWER.test(text) }).map((unit) => ({ text, unit })));

function inUnitColumn({ columns: { unit }, rows }: Table<'unit'>, cells: Cells): string[] {
  if (!unit) return [];
  const firstRows = new Map(rows.toReversed().map((row) => [textOf(cellAt(row, unit)), row]));
  for (const [text, row] of firstRows) if (named([text]).length === 0) cells.refuse(row, unit, NO_UNIT);
  return [...firstRows.keys()];
}

/** The unit of a column's figures: from its heading and a column of units, or else from the titles. */
export function unitOfColumn(
  table: Table<'unit'>,
  column: Column,
  wanted: readonly Unit['of'][],
  cells: Cells,
  choices: Choices,
): Unit | undefined {
  const stated = named([column.heading, ...inUnitColumn(table, cells)]);
  const own = stated.length > 0 ? stated : named(labelsIn(table, BARE_UNIT));
  const captions = [...captionsOf(table), ...footnotesOf(table)].map((text) => text.replace(QUANTITY, ''));
  const above = named(captions).filter(({ unit }) => wanted.includes(unit.of));
  return agreedUnit(own.length > 0 ? own : above, placeOf(table.header, column), choices, cells.report);
}

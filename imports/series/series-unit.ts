import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import type { SeriesContent } from '../model/content.ts';
import { footnotesOf } from '../table/captions.ts';
import type { Cells } from '../table/cells.ts';
import { unitOfColumn } from '../table/column-unit.ts';
import { fold } from '../table/fold.ts';
import { quoted } from '../table/quoted.ts';
import { type Column, placeOf } from '../table/sheet.ts';
import { labelsIn } from '../table/under-headings.ts';
import { chosenUnit, type Unit, unitsIn } from '../table/units.ts';
import { shippedSeries } from './naming.ts';
import type { SeriesTable } from './value-columns.ts';

export interface SeriesUnit {
  unit: SeriesContent['entries'][number]['unit'];
  /** The power of ten that brings the file's figures to that unit. */
  power: number;
}

const NAMES = { price: 'UAH/MWh', energy: 'MWh', percent: '%' } as const;
const WITH_VAT =
  /(^| )(з|із|з урахуванням|з врахуванням|включаючи|враховуючи|т ч|тому числі|with|inc|incl\S*( of)?) (\d+ % )?(пдв|vat)( |$)|(пдв (включ|врахов)|vat incl)/;
const MONEY_LABEL = /^(uah|грн|eur|euro|євро|usd|pln|(з|без) пдв)( |$)/;
const OTHER_MONEY =
  /(^| )(eur|euro|євро|usd|pln|сша|(тис|млн) грн|(thousand|million) uah|коп(?! (за )?(1 )?[км]вт))( |$)/;

const isForeign = (text: string): boolean =>
  /[€$]/.test(text) || [WITH_VAT, OTHER_MONEY].some((pattern) => pattern.test(fold(text)));

function refuseForeign(table: SeriesTable, column: Column, cells: Cells): void {
  const units = table.columns.unit ? [table.columns.unit] : [];
  const labels = labelsIn({ ...table, others: [...table.others, ...units] }, MONEY_LABEL);
  const foreign = [column.heading, ...table.titles, ...labels, ...footnotesOf(table)].find(isForeign);
  if (!foreign) return;
  const { en, uk } = quoted(foreign);
  const text = say(
    `${en} names VAT or another unit of money. Give prices in UAH, without VAT.`,
    `У ${uk} названо ПДВ або іншу грошову одиницю. Вкажіть ціни в гривнях без ПДВ.`,
  );
  cells.report.fault(placeOf(table.header, column), text);
}

/** For each series, the unit of its figures in a column. Absent if nothing names one: they are then in its own. */
export function seriesUnits(table: SeriesTable, column: Column, cells: Cells, choices: Choices) {
  refuseForeign(table, column, cells);
  const stated = unitOfColumn(table, column, ['price', 'energy'], cells, choices);
  const isOwn = unitsIn(column.heading, { loosely: true }).length > 0 || table.columns.unit;
  return (series: string | undefined): SeriesUnit => {
    const own = shippedSeries(series)?.unit;
    const of: Unit['of'] = own === '%' ? 'percent' : own === 'MWh' ? 'energy' : 'price';
    const unit = (isOwn || !own || stated?.of === of ? stated : undefined) ?? chosenUnit(of, choices);
    // «Ціна за кВт·год» names the energy and not the money.
    const meant = unit?.of === 'energy' && of === 'price' && own ? { of, power: 3 - unit.power } : unit;
    if (!meant) return { unit: undefined, power: 0 };
    return { unit: NAMES[meant.of], power: meant.of === 'energy' ? meant.power - 3 : meant.power };
  };
}

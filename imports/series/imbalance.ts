import { say } from '../../rules/base/language.ts';
import { readHour } from '../hours/label.ts';
import { listedHours } from '../hours/listed-hours.ts';
import type { Layout } from '../layout.ts';
import { Cells } from '../table/cells.ts';
import { type Row, type Sheet, textOf } from '../table/sheet.ts';
import { columnsOf, findTable, topRows } from '../table/table.ts';
import { readHourlyList } from './hourly-list.ts';

const HEADINGS = {
  sell: /(^| )(позитивн|додатн|positive)/,
  buy: /(^| )(негативн|відємн|negative)/,
  date: /(^| )(дата|доба|date)( |$)/,
  hour: /^(?!.*(ціна|price|вт|wh)).*(година|період|інтервал|час|hour|period|interval|time)/,
};

const holdsData = ({ cells }: Row): boolean =>
  cells.map(textOf).some((text) => readHour(text).value?.isInterval) ||
  (cells.filter((cell) => cell !== '').length > 3 && cells.some((cell) => /^\d+[-./]\d+[-./]\d+/.test(textOf(cell))));

/** The headings run over several rows, in two languages. This gives the sheet with them in one. */
function withOneHeader(sheet: Sheet): Sheet {
  const top = topRows(sheet);
  const [from, to] = [top.findIndex((row) => columnsOf(row).length > 2), top.findIndex(holdsData)];
  const stack = from < 0 || to < 0 ? [] : top.slice(from, to);
  const last = stack.at(-1);
  if (!last || stack.length === 1) return sheet;
  const cells = Array.from({ length: Math.max(...stack.map((row) => row.cells.length)) }, (_, index) =>
    [...new Set(stack.map((row) => textOf(row.cells[index] ?? '')))].join(' ').trim(),
  );
  return { ...sheet, rows: sheet.rows.toSpliced(from, stack.length, { number: last.number, cells }) };
}

const mentionsImbalance = (sheet: Sheet): boolean => {
  const words = topRows(sheet).flatMap(({ cells }) => cells.map(textOf));
  return /небаланс|imbalance/i.test([sheet.name, ...words].join(' '));
};

/** Positive imbalance is energy left over, which is sold. The file's other prices are not Strum's to take from it. */
export const imbalancePrices: Layout = {
  name: say("Ukrenergo's imbalance prices", 'Ціни небалансів Укренерго'),
  kinds: ['series'],
  recognise(sheet, context) {
    const table =
      mentionsImbalance(sheet) && findTable(withOneHeader(sheet), HEADINGS, ['date', 'hour', 'sell', 'buy']);
    if (!table) return undefined;
    const { sell, buy } = table.columns;
    const both = [
      { column: buy, series: 'imbalance-buy' },
      { column: sell, series: 'imbalance-sell' },
    ];
    const chosen = both.filter(({ series }) => series === context.choices.series);
    return (report) => {
      const cells = Cells.of(table, report, context.choices);
      // A heading that spans both columns stands in the first alone, and may name their unit.
      const prices = { ...table, columns: {}, titles: [...table.titles, sell.heading, buy.heading] };
      return readHourlyList(prices, chosen.length > 0 ? chosen : both, listedHours(table, cells), cells, context);
    };
  },
};

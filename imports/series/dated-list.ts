import type { Day } from '../../rules/base/days/day.ts';
import { firstDay, monthOf } from '../../rules/base/days/month.ts';
import { say } from '../../rules/base/language.ts';
import { DATE, HOUR, MONTH } from '../headings.ts';
import { type Context, tableLayout } from '../layout.ts';
import type { SeriesContent, SeriesRow } from '../model/content.ts';
import type { Cells } from '../table/cells.ts';
import { type Cell, cellAt, type Row } from '../table/sheet.ts';
import { type Entry, entriesOf, seriesContent } from './entries.ts';
import { shippedSeries } from './naming.ts';
import { checkValueColumns, SERIES_HEADINGS, type SeriesTable, valueColumns } from './value-columns.ts';

const FROM =
  /^((діє|чинний|чинна|valid|effective|date|дата) )?(з|із|від|from|since|start)( date| дати)?$|^(дата )?почат\S+( дії)?$/;
const TO =
  /^((діє|чинний|чинна|valid|date|дата) )?(по|до|to|until|through|end)( date| дату)?$|^(дата )?(кін\S+|закінчення)( дії)?$/;

const NOT_A_RATE = say('is in percent, and its series is not', 'вказано у відсотках, а цей ряд даних — не у відсотках');

function withoutPercent(cell: Cell): Cell {
  if (typeof cell === 'string') return cell.endsWith('%') ? cell.slice(0, -1).trimEnd() : cell;
  return typeof cell === 'object' && 'percent' in cell ? cell.percent : cell;
}

function readValues(
  table: SeriesTable,
  shape: 'dated' | 'monthly',
  spanOf: (row: Row) => Pick<SeriesRow, 'from' | 'to'> | undefined,
  cells: Cells,
  context: Context,
): SeriesContent {
  const values = valueColumns(table, context);
  checkValueColumns(table, values, cells.report);
  const all = () => [...cells.under(values.map(({ column }) => column))].map(withoutPercent);
  const readFigure = cells.figureReader(all);
  const figure = cells.reader((cell) => readFigure(withoutPercent(cell)));
  const sources = values.map((value) => ({ ...value, entryOf: entriesOf(table, value, shape, cells, context) }));
  const seen = new Map<Entry, Set<Day>>();

  for (const row of table.rows) {
    const span = spanOf(row);
    // With a column for each series, a row need not fill them all.
    const filled = sources.filter(({ column }) => cells.has(row, column));
    for (const { column, entryOf } of filled.length > 0 ? filled : sources) {
      const [entry, value, cell] = [entryOf(row), figure(row, column), cellAt(row, column)];
      if (!entry || !span || !value) continue;
      const unit = entry.unit ?? shippedSeries(entry.series)?.unit ?? '%';
      if (withoutPercent(cell) !== cell && unit !== '%') cells.refuse(row, column, NOT_A_RATE);
      const days = seen.get(entry) ?? new Set();
      if (days.has(span.from)) {
        const when = shape === 'monthly' ? monthOf(span.from) : span.from;
        const text = say(`${when} is given twice: keep one.`, `Значення за ${when} указано двічі: залиште одне.`);
        cells.report.fault({ row: row.number }, text);
      }
      seen.set(entry, days.add(span.from));
      entry.rows.push({ row: row.number, ...span, values: [value] });
    }
  }
  return seriesContent(seen.keys());
}

export const monthlySeries = tableLayout({
  name: say('Monthly series', 'Місячний ряд даних'),
  kinds: ['series'],
  headings: { ...SERIES_HEADINGS, month: MONTH, from: [FROM, ...DATE], hour: HOUR },
  needs: ['month'],
  accepts: (table, context) => !table.columns.from && !table.columns.hour && valueColumns(table, context).length > 0,
  read(table, cells, context) {
    const readMonth = cells.months(table.columns.month);
    const spanOf = (row: Row) => {
      const month = readMonth(row, table.columns.month);
      return month && { from: firstDay(month), to: null };
    };
    return readValues(table, 'monthly', spanOf, cells, context);
  },
});

export const datedSeries = tableLayout({
  name: say('Series by date', 'Ряд даних за датами'),
  kinds: ['series'],
  headings: { ...SERIES_HEADINGS, from: [FROM, ...DATE], to: TO },
  needs: ['from'],
  accepts: (table, context) => valueColumns(table, context).length > 0,
  read(table, cells, context) {
    const { columns } = table;
    const readDay = cells.days(columns.from, columns.to);
    const spanOf = (row: Row) => {
      const [from, to] = [readDay(row, columns.from), cells.has(row, columns.to) ? readDay(row, columns.to) : null];
      if (!from || to === undefined) return undefined;
      if (!to || !columns.to || to >= from) return { from, to };
      return cells.refuse(row, columns.to, say(`is before the first day, ${from}`, `— раніше за перший день, ${from}`));
    };
    return readValues(table, 'dated', spanOf, cells, context);
  },
});

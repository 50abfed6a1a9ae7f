import { Day, twoDigits } from '../../rules/base/days/day.ts';
import type { Month } from '../../rules/base/days/month.ts';
import { say } from '../../rules/base/language.ts';
import type { Context } from '../layout.ts';
import type { Report } from '../report.ts';
import { captionsOf, monthsIn, only } from '../table/captions.ts';
import type { CellReader, Cells } from '../table/cells.ts';
import { cellAt, type Row, textOf } from '../table/sheet.ts';
import type { Hour } from './fit-day.ts';
import type { Grid } from './grid.ts';
import { checkZone } from './zone.ts';

const NO_MONTH = say(
  'The days are only numbered, and the file does not name one month. Choose the month.',
  'Дні лише пронумеровано, а одного місяця у файлі не названо. Оберіть місяць.',
);

function monthOfGrid({ table }: Grid, { fileName, choices }: Context, report: Report): Month | undefined {
  const [titled, named] = [only(monthsIn(captionsOf(table))), only(monthsIn([fileName]))];
  if (!titled && named) {
    report.note({}, say(`The month, ${named}, is from the file's name.`, `Місяць, ${named}, узято з назви файлу.`));
  }
  return titled ?? named ?? choices.month ?? report.fault({}, NO_MONTH, 'month');
}

/** A row with no figure in it at all, such as a signature. */
const isCaption = (row: Row): boolean => !row.cells.some((cell) => /\d/.test(textOf(cell)));

/** The rows of a grid with their days, which are written in full or as the day of the month. */
export function* datedRows(grid: Grid, cells: Cells, context: Context): Generator<{ row: Row; date: Day }> {
  const { table, day, hours } = grid;
  checkZone(table, cells.report);
  const readDate = cells.days(day);
  let known: { month?: Month } | undefined;
  for (const row of table.rows) {
    if (isCaption(row)) continue;
    const text = textOf(cellAt(row, day));
    if (!/^\d\d?$/.test(text)) {
      const date = readDate(row, day);
      if (date) yield { row, date };
      continue;
    }
    known ??= { month: monthOfGrid(grid, context, cells.report) };
    const { month } = known;
    const { data: date } = Day.safeParse(`${month}-${twoDigits(Number(text))}`);
    if (date) yield { row, date };
    else if (month && hours.some(({ column }) => cells.has(row, column))) {
      cells.refuse(row, day, say(`is not a day of ${month}`, `не є днем місяця ${month}`), 'month');
    }
  }
}

export function hoursInRow({ hours }: Grid, row: Row, read: CellReader<string>, cells: Cells): Hour[] {
  return hours.flatMap(({ column, start }) => {
    const value = cells.has(row, column) ? read(row, column) : undefined;
    return value === undefined ? [] : { row: row.number, start, value };
  });
}

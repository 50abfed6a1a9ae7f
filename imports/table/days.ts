import type { Day } from '../../rules/base/days/day.ts';
import { dayAt } from '../../rules/base/days/kyiv.ts';
import { say } from '../../rules/base/language.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import type { Choices } from '../model/choices.ts';
import { bareCount, stampOfCount } from './day-count.ts';
import type { CellReading } from './sheet.ts';
import { type Cell, type Epoch, textOf } from './sheet.ts';

type Order = NonNullable<Choices['dateOrder']>;

const TIME = /(?:t|,? +)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]m)?$/i;
export const INSTANT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d)$/;

const SERIAL = say(
  "looks like a spreadsheet's count of days: format the column as dates",
  'схоже на порядковий номер дня в таблиці: задайте стовпцю формат дати',
);
const COUNTED = say(
  "Days that are bare numbers are taken for a spreadsheet's count of days.",
  'Дати, записані лише числом, прочитано як порядкові номери днів електронної таблиці.',
);
const SHORT_YEAR = say(
  'could start with its year: write the year in four digits, or choose the order of day and month',
  'може починатися з року: запишіть рік чотирма цифрами або оберіть порядок дня й місяця',
);

/** Without its time, and with `20251231` and `Wednesday, December 31, 2025` put as days are typed. */
const dateIn = (text: string): string =>
  text
    .slice(0, 60)
    .replace(TIME, '')
    .replace(/^(20\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/^(?:[a-z]+day, )?([a-z]{3,9}) (\d\d?), (\d{4})$/i, '$2 $1 $3');

/** The order that the days prove by a number over 12, if they all prove the same. */
function orderIn(cells: Iterable<Cell>): Order | undefined {
  const orders = new Set<Order>();
  for (const cell of cells) {
    const [, first, mark, second] = YEAR_LAST.exec(dateIn(textOf(cell))) ?? [];
    if (mark !== '.' && Number(first) > 12) orders.add('day-first');
    if (Number(second) > 12) orders.add('month-first');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** Reads days that share an order of day and month. With points the day is first, as in Ukraine. */
export function dayReader(
  all: () => Iterable<Cell>,
  { dateOrder }: Choices,
  epoch: Epoch = 1900,
): (cell: Cell) => CellReading<Day> {
  const known = new Map<string, CellReading<Day>>();
  let proven: { order?: Order } | undefined;

  function read(text: string): CellReading<Day> {
    const count = bareCount(text);
    if (count) return { ...readDay(dateIn(stampOfCount(count, epoch))), note: COUNTED };
    if (/^[3-7]\d{4}$/.test(text)) return { fault: SERIAL };
    const date = dateIn(text);
    if (INSTANT.test(text) && readDay(text.slice(0, 10)).value && Date.parse(text)) {
      return readDay(dayAt(Date.parse(text)));
    }
    const [, first, mark, second, year] = YEAR_LAST.exec(date) ?? [];
    if (!mark || (mark === '.' && !dateOrder)) return readDay(date);
    const [dayFirst, monthFirst] = [readDay(date), readDay(`${second}.${first}.${year}`)];
    if (!dateOrder && year?.length === 2 && Number(first) > 12) return { fault: SHORT_YEAR, asks: 'dateOrder' };
    proven ??= { order: dateOrder ?? orderIn(all()) };
    if (proven.order) return proven.order === 'day-first' ? dayFirst : monthFirst;
    if (dayFirst.value === monthFirst.value) return dayFirst;
    const fault =
      dayFirst.value && monthFirst.value
        ? say(
            `could be ${dayFirst.value} or ${monthFirst.value}: choose the order of day and month`,
            `може означати ${dayFirst.value} або ${monthFirst.value}: оберіть порядок дня й місяця`,
          )
        : say(
            'is among days written in both orders: write them all one way',
            'стоїть серед дат із різним порядком дня й місяця: запишіть усі однаково',
          );
    return { fault, asks: 'dateOrder' };
  }

  return (cell) => {
    const text = textOf(cell);
    const reading = known.get(text) ?? read(text);
    known.set(text, reading);
    return reading;
  };
}

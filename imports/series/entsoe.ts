import { say } from '../../rules/base/language.ts';
import { intervalRows, type Zone } from '../hours/intervals.ts';
import { tableLayout } from '../layout.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { type Column, cellAt, textOf } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { readHourlyList } from './hourly-list.ts';

const HEADINGS = {
  interval: /^mtu( |$)/,
  price: /^day ahead prices?( |$)/,
  area: /^(area|bidding zone)$/,
  /** The older export names its area in the heading of an empty column. */
  headedArea: /^bzn /,
  sequence: /^sequence$/,
  currency: /^currency$/,
};
type Export = Table<keyof typeof HEADINGS, 'interval'>;

const ZONES: Record<string, Zone> = { 'mtu eet eest': 'EET', 'mtu cet cest': 'CET', 'mtu utc': 'UTC' };
const UKRAINE = /^(bzn )?ua( ips)?$/;
const MAIN_AUCTION = /^(without sequence|(sequence )*1|)$/;

const NO_PRICE = say(
  'There is no column of day-ahead prices, and Strum takes no other figures from ENTSO-E. Export the day-ahead prices.',
  'Немає стовпця цін РДН (Day-ahead Price), а інших даних ENTSO-E Strum не бере. Вивантажте ціни РДН.',
);
const NO_ZONE = say(
  'names no time zone that Strum knows. Export the prices in EET/EEST',
  'не називає часового поясу, який знає Strum. Вивантажте ціни в поясі EET/EEST',
);
const OTHER_AREA = say(
  'is not Ukraine’s main trading zone. Export the prices of BZN|UA-IPS',
  'не є торговою зоною ОЕС України. Вивантажте ціни зони BZN|UA-IPS',
);
const OTHER_MONEY = say(
  'is not in hryvnias, and Strum converts no currency. Export the prices in UAH/MWh',
  'не в гривнях, а валют Strum не перераховує. Вивантажте ціни в UAH/MWh',
);
const OTHER_AUCTION = say(
  'is a further auction, which Ukraine’s day-ahead market does not hold. Export the prices of BZN|UA-IPS',
  'є додатковим аукціоном, яких на українському РДН немає. Вивантажте ціни зони BZN|UA-IPS',
);
const shifted = (zone: Zone) =>
  say(
    `The hours are in ${zone}, and were moved to Kyiv time. The first and the last day may then lack hours: an export in EET/EEST has them all.`,
    `Години вказано за ${zone}, їх переведено на київський час. Тому першій і останній добі може бракувати годин: у вивантаженні в поясі EET/EEST є всі.`,
  );

/** One fault for each column, since all its rows would have the same. */
function checkMarket({ columns, header, rows }: Export, price: Column, cells: Cells): void {
  const { area, headedArea, sequence, currency } = columns;
  const checks = [
    [area, UKRAINE, OTHER_AREA],
    [sequence, MAIN_AUCTION, OTHER_AUCTION],
    [currency, /^(uah)?$/, OTHER_MONEY],
  ] as const;
  for (const [column, pattern, cause] of checks) {
    const other = column && rows.find((row) => !pattern.test(fold(textOf(cellAt(row, column)))));
    if (other) cells.refuse(other, column, cause);
  }
  if (headedArea && !UKRAINE.test(fold(headedArea.heading))) cells.refuse(header, headedArea, OTHER_AREA);
  const money = currency ? /^day ahead prices?( (uah|currency) mwh)?$/ : / uah( |$)/;
  if (!money.test(fold(price.heading))) cells.refuse(header, price, OTHER_MONEY);
}

export const entsoePrices = tableLayout({
  name: say('ENTSO-E’s day-ahead prices', 'Ціни РДН від ENTSO-E'),
  kinds: ['series'],
  headings: HEADINGS,
  needs: ['interval'],
  read(table, cells, context) {
    const [{ interval, price }, { report }] = [table.columns, cells];
    const zone = ZONES[fold(interval.heading)] ?? cells.refuse(table.header, interval, NO_ZONE);
    if (price) checkMarket(table, price, cells);
    else report.fault({ row: table.header.number }, NO_PRICE);
    if (!price || !zone || report.faultCount > 0) return { kind: 'series', entries: [] };

    const hours = intervalRows(table.rows, { interval, value: price }, zone, cells);
    const others = table.others.filter((column) => table.rows.some((row) => cells.has(row, column)));
    const values = [{ column: price, series: 'day-ahead' }];
    const content = readHourlyList({ ...table, columns: {}, others }, values, hours, cells, context);
    if (zone === 'EET') return content;
    // A refusal shows no notes, and this is why its days lack hours.
    if (report.faults.some(({ asks }) => asks === 'wholeDays')) report.fault({}, shifted(zone));
    else report.note({}, shifted(zone));
    return content;
  },
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../test/property.ts';
import { count, csv, faultsOf, notesOf, read, rowsOf } from '../../test/saved-files.ts';

const [SHORT, PLAIN, LONG] = ['2025-03-30', '2025-10-25', '2025-10-26'];
const clock = (hour) => `${String(hour).padStart(2, '0')}:00`;
const interval = (hour) => `${clock(hour)} - ${clock((hour + 1) % 24)}`;
const STARTS = count(24, (hour) => hour - 1);

const list = (day, labels, values = count(labels.length)) => labels.map((label, at) => [day, label, values[at]]);
const prices = (rows, choices = {}) => read(csv([['date', 'hour', 'price'], ...rows]), choices);
const valuesOf = (reading) => rowsOf(reading).map((row) => Number(row.split(' ')[3]));

test.each([
  ['from 1', PLAIN, count(24)],
  ['from 0', PLAIN, STARTS],
  ['by its end', LONG, count(25, clock)],
  ['by its start', PLAIN, STARTS.map(clock)],
  ['by a clock of twelve', PLAIN, STARTS.map((hour) => `${hour % 12 || 12}:00:00 ${hour < 12 ? 'AM' : 'PM'}`)],
  ['to its last minute', PLAIN, STARTS.map((hour) => `${hour}:00-${hour}:59`)],
  ['as an interval', PLAIN, STARTS.map(interval)],
  ['as an interval, with one skipped', SHORT, STARTS.toSpliced(3, 1).map(interval)],
  ['as an interval, with one twice', LONG, STARTS.toSpliced(3, 0, 3).map(interval)],
  ['as an interval, with the one before it twice', LONG, STARTS.toSpliced(2, 0, 2).map(interval)],
])('an hour may be written %s', (_, day, labels) => {
  expect(valuesOf(prices(list(day, labels)))).toEqual(count(labels.length));
  expect(valuesOf(prices(list(day, labels).reverse()))).toEqual(count(labels.length));
});

test('NA stands for an hour that does not exist, and never for a price of zero', () => {
  expect(valuesOf(prices([...list(SHORT, count(23)), [SHORT, 24, 'NA']]))).toEqual(count(23));
  expect(faultsOf(prices([...list(PLAIN, count(23)), [PLAIN, 24, 'NA']]))).toEqual([
    '2: 2025-10-25 has 24 hours, but the file gives 23: there is no figure for hour 24. Add what is missing, or take the whole days only. [wholeDays]',
  ]);
});

test('a day that lacks an hour is left out by name once whole days are chosen', () => {
  const reading = prices([...list(PLAIN, count(24)), ...list(LONG, count(24))], { wholeDays: true });
  expect(valuesOf(reading)).toEqual(count(24));
  expect(notesOf(reading)).toContainEqual(expect.stringMatching(/^26: 2025-10-26 has 25 hours.*left out/));
  expect(faultsOf(prices(list(LONG, count(24)), { wholeDays: true }))).toEqual([expect.stringMatching(/No day/)]);
});

test('a short day of 24 figures is read only if a zero plainly fills the hour that it lacks', () => {
  const day = (values) => prices(list(SHORT, count(24), values));
  expect(valuesOf(day(count(23).toSpliced(3, 0, 0)))).toEqual(count(23));
  expect(valuesOf(day([...count(23), 0]))).toEqual(count(23));
  for (const values of [count(24), count(24).with(3, 0).with(23, 0)]) {
    expect(faultsOf(day(values))).toEqual([expect.stringMatching(/^25: 2025-03-30 has 23 hours/)]);
  }
});

test('a midnight that follows 23:00 is not taken for the start of its day', () => {
  const labels = [...count(23, clock), clock(0)];
  expect(faultsOf(prices(list(PLAIN, labels)))).toEqual([expect.stringMatching(/^B25.*Write it as 24/)]);
  expect(faultsOf(prices(list(PLAIN, labels).reverse()))).toEqual([expect.stringMatching(/^B2.*Write it as 24/)]);
});

test('the two hours of one name are refused once the rows are out of order', () => {
  const rows = list(LONG, STARTS.toSpliced(3, 0, 3).map(interval));
  expect(faultsOf(prices([rows[4], ...rows.toSpliced(4, 1)]))).toEqual([expect.stringMatching(/given twice/)]);
});

test.each(['00:15', '00:00 - 00:30', '26', '1.5'])('%s is not an hour', (label) =>
  expect(faultsOf(prices([[PLAIN, label, 5]]))).toEqual([expect.stringMatching(/^B2.*must be an hour/)]),
);

const stamped = (stamps, choices = {}) =>
  read(csv([['Дата і час', 'Ціна'], ...stamps.map((stamp, at) => [stamp, at + 1])]), choices);
const on = (day, hours) => hours.map((hour) => `${day} ${clock(hour)}`);
const instants = (first, length) =>
  count(length, (at) => new Date(Date.parse(first) + (at - 1) * 3_600_000).toISOString());

test.each([
  ['its start', PLAIN, on('25.10.2025', STARTS)],
  ['its start on the short day', SHORT, on(SHORT, STARTS.toSpliced(3, 1))],
  ['its start on the long day', LONG, on(LONG, STARTS.toSpliced(3, 0, 3))],
  ['its end', PLAIN, [...on(PLAIN, count(23)), LONG]],
  ['its end on the long day', LONG, on(LONG, count(24).toSpliced(3, 0, 3))],
  ['an instant', LONG, instants('2025-10-25T21:00Z', 25)],
  ['a count of days', PLAIN, STARTS.map((hour) => (45_955 + hour / 24).toFixed(8))],
])('a day and time in one column may give an hour by %s', (_, day, stamps) =>
  expect(rowsOf(stamped(stamps))).toEqual(count(stamps.length, (hour) => `day-ahead ${day} ${hour} ${hour}`)),
);

test.each([
  ['run from midnight to midnight', on(PLAIN, [...STARTS, 24]), /may start their hours or end them/],
  ['are a Central European day', instants('2025-01-01T00:00+01:00', 24), /may start their hours or end them/],
  ['have a half-hour', [...on(PLAIN, STARTS), `${PLAIN} 00:30`], /^A26.*whole hour/],
])('times that %s are refused', (_, stamps, cause) =>
  expect(faultsOf(stamped(stamps, { wholeDays: true }))).toEqual([expect.stringMatching(cause)]),
);

test('intervals with no day are not taken for days and times', () => {
  const labels = [...STARTS.slice(0, 3).map(interval), '03:00 - 03:00', ...STARTS.slice(3).map(interval)];
  const file = csv([['hour', 'price'], ...labels.map((label, at) => [label, at + 1])]);
  expect(valuesOf(read(file, { date: LONG }))).toEqual(count(25));
});

const titled = (title, heading, beside = '', footer = '') =>
  read(
    csv([
      [title],
      ['date', 'hour', heading, 'x'],
      ...list(PLAIN, count(24)).map((row) => [...row, beside]),
      [],
      [footer],
    ]),
  );

test.each([
  [['Prices, CET', 'price'], /time zone/],
  [['', 'Ціна (в т.ч. ПДВ)'], /VAT/],
  [['', 'Ціна, включаючи ПДВ'], /VAT/],
  [['', 'Price inc. VAT'], /VAT/],
  [['', 'price', 'EUR/MWh'], /unit of money/],
  [['', 'price', '', '* ціни з ПДВ'], /VAT/],
])('prices marked %j are refused', (marks, cause) =>
  expect(faultsOf(titled(...marks))).toEqual([expect.stringMatching(cause)]),
);

test('prices marked as intraday in a column are not taken for day-ahead', () =>
  expect(titled('', 'price', 'ВДР').content.entries[0].series).toBeUndefined());

test('with any row lost or repeated, a day is refused', () =>
  forAll(
    [fc.constantFrom([SHORT, 23], [PLAIN, 24], [LONG, 25]), fc.nat(), fc.boolean()],
    ([day, length], pick, isLost) => {
      const [rows, at] = [list(day, count(length)), pick % length];
      const spoilt = isLost ? rows.toSpliced(at, 1) : rows.toSpliced(at, 0, rows[at]);
      expect(faultsOf(prices(spoilt))).toEqual([expect.stringContaining(day)]);
    },
    100,
  ));

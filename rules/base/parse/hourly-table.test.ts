import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/property.ts';
import { readHourlyTable } from './hourly-table.ts';

const upTo = (count, from = 0) => Array.from({ length: count }, (_, index) => String(from + index));
const row = (day, values, separator = '\t') => [day, ...values].join(separator);
const AUTUMN = { from: '2025-10-25', to: '2025-10-26' };

test('a line for each day is read with tabs, semicolons or spaces, and a blank 25th column is no value', () => {
  for (const separator of ['\t', ';', ' ']) {
    const text = `${row('25.10.2025', [...upTo(24), ''], separator)}\r\n\r\n${row('26.10.2025', upTo(25), separator)}\r\n`;
    expect(readHourlyTable(text, 'uk').value).toEqual([
      { date: '2025-10-25', values: upTo(24) },
      { date: '2025-10-26', values: upTo(25) },
    ]);
  }
});

test('one column is cut into the days of the span, by the hours that each has', () => {
  const column = upTo(49, 100).map((value) => `1 ${value},5`);
  expect(readHourlyTable(column.join('\n'), 'uk', { span: AUTUMN }).value).toEqual([
    { date: '2025-10-25', values: upTo(24, 1100).map((value) => `${value}.5`) },
    { date: '2025-10-26', values: upTo(25, 1124).map((value) => `${value}.5`) },
  ]);
});

test('a typical day follows the clock: 03:00 comes twice in October, and not at all in March', () => {
  const on = (day) => readHourlyTable(upTo(24).join('\t'), 'uk', { span: { from: day, to: day }, repeats: true });
  expect(on('2025-10-26').value[0].values).toEqual([...upTo(4), ...upTo(21, 3)]);
  expect(on('2025-03-30').value[0].values).toEqual([...upTo(3), ...upTo(20, 4)]);
});

test.each([
  [row('26.10.2025', upTo(24)), 'Line 1: 2025-10-26 has 25 hours, but 24 values are given'],
  [`${row('Дата', upTo(24))}\n${row('25.10.2025', upTo(24))}`, 'Line 1: must start with a day'],
  [`${row('25.10.2025', upTo(24))}\n\n${row('2025-10-25', upTo(24))}`, 'Line 3: 2025-10-25 is given twice'],
  [row('25.10.2025', upTo(25).with(4, '')), 'Line 1: value 5, “”, must be a number'],
  [upTo(24).join('\n'), '2025-10-25 to 2025-10-26 has 49 hours, but 24 values are given'],
])('a table with a fault is refused by its place (%#)', (text, message) => {
  expect(readHourlyTable(text, 'uk', { span: AUTUMN }).fault.en).toContain(message);
});

test.each([
  ['987.5', '1,234'],
  ['1,234.5', '1,234'],
  ['987,5', '1.234'],
])('beside %s, the cell %s may be in thousands, and is not taken for a fraction', (other, cell) => {
  const text = row('25.10.2025', upTo(24).with(0, other).with(7, cell));
  expect(readHourlyTable(text, 'uk').fault.en).toContain(`value 8, “${cell}”, could mean two things`);
});

test('a table that keeps to one decimal mark may have three places', () => {
  const read = (...cells) => readHourlyTable(row('25.10.2025', [...cells, ...upTo(22)]), 'uk').value[0].values[1];
  expect([read('987,5', '1,234'), read('987.5', '1.234')]).toEqual(['1.234', '1.234']);
});

const anyHours = fc.array(fc.nat(99_999_999), { minLength: 24, maxLength: 24 });

test('a sheet in either language is read back exactly, and with a cell lost or blank it is refused', () =>
  forAll([anyHours, fc.constantFrom('uk', 'en'), fc.nat(23)], (hundredths, language, lost) => {
    const values = hundredths.map((count) => (count / 100).toFixed(2));
    const format = new Intl.NumberFormat(language, { minimumFractionDigits: 2 });
    const cells = values.map((value) => format.format(value));
    const read = (given) => readHourlyTable(row('01.04.2025', given), language).value;
    expect(read(cells)).toEqual([{ date: '2025-04-01', values }]);
    expect([read(cells.toSpliced(lost, 1)), read(cells.with(lost, ''))]).toEqual([undefined, undefined]);
  }));

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forAll } from '../test/property.ts';
import { anyWay, count, csv, OTHER_SITE, read, rowsOf, SITE, saved, workbook } from '../test/saved-files.ts';

const LENGTHS = { '2025-03-30': 23, '2025-10-26': 25, '2025-11-02': 24, '2025-11-03': 24 };
const anyDays = fc.subarray(Object.keys(LENGTHS), { minLength: 1 });
const anyFigures = fc.array(
  fc.tuple(fc.nat(20_000), fc.constantFrom('', '.5', '.25', '.125')).map((parts) => parts.join('')),
  { minLength: 1, maxLength: 6 },
);

/** Each gives a clean table, and the rows that it means. */
function samples(days, figures) {
  const figure = (at) => figures[at % figures.length];
  const hours = days.flatMap((day) => count(LENGTHS[day], (hour) => [day, hour, figure(hour)]));
  const grid = days.map((day) => [day, ...count(LENGTHS[day], figure)]);
  const months = [...new Set(days.map((day) => day.slice(0, 7)))].map((month, at) => [month, figure(at)]);
  const dated = days.map((day, at) => [day, figure(at)]);
  const under = (headings, rows, ...lead) => [headings, ...rows.map((row) => [...lead, ...row])];
  const meant = (rows, words) => rows.map((row) => words.replace('*', row.join(' ')));
  return {
    'hourly prices': [under(['Дата', 'Година', 'Ціна, грн/МВт·год'], hours), meant(hours, 'day-ahead * UAH/MWh')],
    'a matrix of prices': [under(['Series', 'Date', ...count(25)], grid, 'day-ahead'), meant(hours, 'day-ahead *')],
    'imbalance prices': [
      [['date', 'hour', 'positive_imbalance', 'negative_imbalance'], ...hours.map((row) => [...row, 7])],
      [...hours.map(([day, hour]) => `imbalance-buy ${day} ${hour} 7`), ...meant(hours, 'imbalance-sell *')],
    ],
    'a dated series': [under(['Діє з', 'Тариф на розподіл'], dated), meant(dated, 'distribution-tariff *')],
    'a monthly series': [under(['Місяць', 'Індекс інфляції'], months), meant(months, 'cpi *')],
    'monthly readings': [
      under(['EIC', 'Місяць', 'Обсяг, кВт·год'], months, SITE),
      meant(months, `readings ${SITE} * no`),
    ],
    'hourly plans': [under(['EIC', 'Date', 'Hour', 'Plan, kWh'], hours, SITE), meant(hours, `plans ${SITE} * no`)],
    'a sheet of readings': [
      under(['ЕІС-код', 'Дата', ...count(25)], grid, SITE),
      meant(hours, `readings ${SITE} * no`),
    ],
    inputs: [
      under(['Договір', 'Місяць', 'costs'], months, 'Д-17'),
      months.map(([month, value]) => `Д-17 ${month} costs ${value}`),
    ],
  };
}

describe.each(Object.keys(samples([], [])))('a file of %s', (kind) => {
  test('however it is saved, gives what it means, or asks what only its author knows', () =>
    forAll(
      [anyDays, anyFigures, anyWay],
      (days, figures, way) => {
        const [table, meant] = samples(days, figures)[kind];
        const file = saved(table, way);
        const { faults } = read(file);
        const answers = {
          decimalMark: way.marks[0] === ',' ? 'comma' : 'point',
          dateOrder: way.day === 'american' ? 'month-first' : 'day-first',
        };
        for (const { asks, text } of faults ?? []) expect(Object.keys(answers), text.en).toContain(asks);
        const lower = (rows) => rows.map((row) => row.toLowerCase());
        expect(lower(rowsOf(read(file, faults ? answers : {})))).toEqual(lower(meant));
      },
      30,
    ));
});

function expectClear({ faults, faultCount, content }) {
  if (content) return;
  expect(faultCount).toBeGreaterThanOrEqual(faults.length);
  expect(faults.length).toBeGreaterThan(0);
  for (const { text } of faults) {
    expect(text.en).toMatch(/^[^\p{Cc}]{10,1200}$/u);
    expect(text.uk).toMatch(/[а-я]/);
    expect(text.en + text.uk).not.toMatch(/undefined|NaN|\[object/);
  }
}

const LIST = [
  ['EIC', 'Місяць', 'кВт·год'],
  [SITE, '2025-10', 1234.5],
  [OTHER_SITE, '2025-10', 678],
];
const anyDamage = fc.array(fc.tuple(fc.nat(100_000), fc.nat(255)), { minLength: 1, maxLength: 4 });

function damaged(file, damage) {
  const bytes = Buffer.from(file);
  for (const [at, byte] of damage) bytes[at % bytes.length] = byte;
  return bytes;
}

test('arbitrary bytes are refused in clear words, whatever they start like', () =>
  forAll(
    [fc.constantFrom('', '504b0304', 'd0cf11e0a1b11ae1', 'fffe'), fc.uint8Array({ maxLength: 2000 })],
    (start, rest) => {
      const reading = read(Buffer.concat([Buffer.from(start, 'hex'), rest]));
      expect(reading.content).toBeUndefined();
      expectClear(reading);
    },
  ));

test('a damaged or cut XLSX never gives other figures', () => {
  const file = workbook({ Обсяги: LIST });
  const meant = rowsOf(read(file));
  return forAll([anyDamage, fc.option(fc.nat(file.length - 23))], (damage, length) => {
    const reading = read(damaged(file, damage).subarray(0, length ?? undefined));
    expectClear(reading);
    if (reading.content) expect(rowsOf(reading)).toEqual(meant);
  });
});

test('a damaged XLS is read or refused in clear words', () => {
  const file = workbook({ Обсяги: LIST }, { bookType: 'xls' });
  return forAll([anyDamage], (damage) => expectClear(read(damaged(file, damage))), 100);
});

test('whatever is typed into a cell, a fault names its cause, and not a damaged file', () => {
  const tables = Object.values(samples(['2025-10-26'], ['5'])).map(([table]) => table);
  const anyText = fc.oneof(
    fc.string({ unit: fc.constantFrom(...'0123459.,-/: %"еE+годkWh'), maxLength: 12 }),
    fc.constantFrom('', 'NA', 'Разом', 'constructor', '__proto__', '9'.repeat(400), '2025-13-01T00:00Z', '1999-12-31'),
  );
  return forAll(
    [fc.constantFrom(...tables), fc.nat(), fc.nat(), anyText],
    (table, row, column, text) => {
      const at = row % table.length;
      const reading = read(csv(table.with(at, table[at].with(column % table[at].length, text))));
      expectClear(reading);
      for (const fault of reading.faults ?? []) expect(fault.text.en).not.toMatch(/damaged/);
    },
    400,
  );
});

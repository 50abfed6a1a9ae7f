import { expect, test } from 'vitest';
import { count, csv, faultsOf, read } from '../../test/saved-files.ts';

const prices = (headings, { title = '', cell = 7 } = {}) =>
  csv([
    [title],
    ['Дата', 'Година', ...headings],
    ...count(24, (hour) => ['01.10.2025', hour, 5, ...headings.slice(1).map(() => cell)]),
  ]);
const seriesOf = (...file) => read(...file).content.entries.map(({ series }) => series);
const TRADED = ['Ціна, грн/МВт.год', 'Мінімальна ціна', 'Максимальна ціна', 'Остання ціна'];

test.each([
  ['a last price', prices(TRADED)],
  ['a last price in English', prices(['Price', 'Low', 'High', 'Last'])],
  ['a last price under a shared title', prices(TRADED, { title: 'Результати РДН та ВДР' })],
  ['a title', prices(['Ціна'], { title: 'Внутрішньодобовий ринок' })],
  ['a label', prices(['Ціна', 'Сегмент'], { cell: 'Внутрішньодобовий ринок' })],
  ['the heading of the volumes', prices(['Ціна', 'Обсяг ВДР, МВт·год'])],
  ['the title of bilateral contracts', prices(['Ціна'], { title: 'Ринок двосторонніх договорів' })],
  ['the title of the balancing market', prices(['Ціна'], { title: 'Балансуючий ринок' })],
])('prices that %s gives to another market are never day-ahead ones', (_, file) => {
  expect(seriesOf(file, {}, 'day-ahead.csv')).toEqual([undefined]);
  expect(faultsOf(read(file, { series: 'day-ahead' }))).toEqual([expect.stringMatching(/is for day-ahead prices/)]);
  expect(seriesOf(file, { series: 'our-own' })).toEqual(['our-own']);
});

test.each([
  ['a range of prices', prices(TRADED.slice(0, 3)), 'file'],
  ['a title of two markets', prices(['Ціна'], { title: 'Ціни РДН та ВДР' }), 'file'],
  ['a name of two markets', prices(['Ціна']), 'price_DAM_IDM.csv'],
])('%s leaves the series to be chosen', (_, file, name) => {
  expect(seriesOf(file, {}, name)).toEqual([undefined]);
  expect(seriesOf(file, { series: 'day-ahead' }, name)).toEqual(['day-ahead']);
});

test('intraday prices are no imbalance prices either', () => {
  expect(seriesOf(prices(TRADED), {}, 'imbalance-buy.csv')).toEqual([undefined]);
  expect(faultsOf(read(prices(TRADED), { series: 'imbalance-buy' }))).toEqual([expect.stringMatching(/intraday/)]);
});

test('a day-ahead column is taken from beside intraday ones, but a difference from it is not', () => {
  const [{ series, rows }] = read(prices(['Ціна РДН', 'Ціна ВДР', 'Остання ціна ВДР'])).content.entries;
  expect({ series, first: rows[0].values[0] }).toEqual({ series: 'day-ahead', first: '5' });
  expect(seriesOf(prices(['Ціна ВДР', 'Відхилення від РДН']))).toEqual([undefined]);
});

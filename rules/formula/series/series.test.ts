import { expect, test } from 'vitest';
import { shipped } from '../../../test/shipped.ts';
import { SeriesEntry, valuesOfEntry } from './entry.ts';
import { Timeline } from './timeline.ts';

const value = (from, figure, more) => ({
  series: 'tariff',
  key: '',
  from,
  to: null,
  values: [figure],
  revision: 1,
  ...more,
});

test('a dated value holds until the next one or its own last day, and is not carried on', () => {
  const timeline = new Timeline([value('2025-01-01', '1'), value('2025-03-01', '2', { to: '2025-03-31' })], 'tariff');
  const days = ['2024-12-31', '2025-02-28', '2025-03-31', '2025-04-01'];
  expect(days.map((day) => timeline.inForceOn(day))).toEqual([undefined, '1', '2', undefined]);
});

test("a contract's own key wins while it has a value, and a later revision wins over an earlier", () => {
  const values = [
    value('2025-01-01', '3', { revision: 2 }),
    value('2025-01-01', '1'),
    value('2025-02-01', '9', { key: 'west' }),
  ];
  const on = (key, day) => new Timeline(values, 'tariff', key).inForceOn(day);
  expect([on('west', '2025-01-31'), on('west', '2025-02-01'), on('east', '2025-02-01')]).toEqual(['3', '9', '3']);
});

test.each([
  ['day-ahead', { values: [{ from: '2025-01-01', value: '1' }] }, /day-ahead is hourly: give days, each with its date/],
  ['cpi', { values: [{ from: '2025-01-01', value: '101' }] }, /cpi is monthly/],
  ['cpi', { values: [{ month: '2025-01', value: '1.5' }] }, /a rise of 1.5% is "101.5"/],
  ['nbu-rate', { values: [{ from: '2025-01-01', value: '-1' }] }, /cannot be below zero/],
  ['vat', { values: [{ from: '2025-01-02', to: '2025-01-01', value: '20' }] }, /before its first day/],
])('an entry of %s like %j is refused', (name, entry, message) => {
  expect(() => valuesOfEntry(shipped.series.get(name), SeriesEntry.parse(entry))).toThrow(message);
});

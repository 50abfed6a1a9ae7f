import { expect, test } from 'vitest';
import { coverageOf } from './coverage.ts';

const starting = (...days) => days.map((from) => ({ key: '', from, to: null }));

test('an hourly series has a gap for each run of days without values', () => {
  expect(coverageOf('hourly', starting('2025-02-27', '2025-02-28', '2025-03-03'))).toEqual([
    {
      key: null,
      from: '2025-02-27',
      through: '2025-03-03',
      latestFrom: '2025-03-03',
      gaps: [{ from: '2025-03-01', to: '2025-03-02' }],
    },
  ]);
});

test('a monthly series is known to the end of its last month', () => {
  expect(coverageOf('monthly', starting('2023-12-01', '2024-01-01', '2024-03-01'))).toMatchObject([
    { through: '2024-03-31', gaps: [{ from: '2024-02-01', to: '2024-02-29' }] },
  ]);
});

test('a dated value holds until the next, so only one with a last day can leave a gap', () => {
  const values = [
    ...starting('2024-01-01'),
    { key: '', from: '2024-06-01', to: '2024-06-30' },
    ...starting('2024-08-01'),
  ];
  expect(coverageOf('dated', values)).toMatchObject([
    { through: null, gaps: [{ from: '2024-07-01', to: '2024-07-31' }] },
  ]);
});

test('each key is covered apart, and a series without values not at all', () => {
  const values = [{ key: 'burshtyn', from: '2025-01-01', to: null }, ...starting('2025-03-01')];
  expect(coverageOf('monthly', values)).toMatchObject([
    { key: null, from: '2025-03-01', gaps: [] },
    { key: 'burshtyn', through: '2025-01-31', gaps: [] },
  ]);
  expect(coverageOf('hourly', [])).toEqual([]);
});

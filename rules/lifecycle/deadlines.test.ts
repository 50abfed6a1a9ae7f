import { expect, test } from 'vitest';
import { inMemoryScenario } from '../../test/scenario/scenario.ts';
import { deadlinesOf } from './deadlines.ts';

const until = async (file, last) =>
  deadlinesOf(await file.state())
    .filter(({ on }) => on <= last)
    .map(({ on, kind, month, amount }) => [on, kind, month, amount].filter(Boolean).join(' '));

test('an application has its check, its first advance and the start of supply ahead', async () => {
  const file = await (await inMemoryScenario('2025-03-03')).join('tsukrovyk-4');
  expect(await until(file, '2025-04-13')).toEqual([
    '2025-03-06 check-ends',
    '2025-03-10 advance-issued 2025-04',
    '2025-04-01 supply-starts',
    '2025-04-10 advance-issued 2025-05',
    '2025-04-13 volume-change 2025-04',
  ]);
});

test('a payment is due for what is left unpaid, through its day, and not once it is paid', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4');
  await scenario.on('2025-03-17');
  await file.pay('1000.00');
  expect(await until(file, '2025-03-31')).toEqual(['2025-03-17 payment-due 2025-04 5000.00']);
  await file.pay('5000.00');
  expect(await until(file, '2025-03-31')).toEqual([]);
});

test('a notice takes away the later months and the end of the term', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('solipower');
  await scenario.on('2025-03-07');
  expect((await until(file, '2026-12-31')).slice(-2)).toEqual([
    '2025-12-11 prolongation-notice',
    '2025-12-31 term-ends',
  ]);
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-20' });
  expect(await until(file, '2026-12-31')).toEqual([
    '2025-03-15 advance-issued 2025-04',
    '2025-04-01 supply-starts',
    '2025-04-20 supply-ends',
    '2025-04-20 volume-change 2025-04',
    '2025-05-10 final-invoice 2025-04',
  ]);
});

test('a contract that starts in half a year already has its first advance ahead, since it sleeps until then', async () => {
  const file = await (await inMemoryScenario('2025-03-03')).join('tsukrovyk-4', { supplyFrom: '2025-10-01' });
  expect(await until(file, '2025-09-30')).toEqual(['2025-03-06 check-ends', '2025-09-10 advance-issued 2025-10']);
});

test('a rejected application has no deadlines', async () => {
  const file = await (await inMemoryScenario('2025-03-03')).join('tsukrovyk-4', { facts: { ownUse: false } });
  expect(await until(file, '2026-12-31')).toEqual([]);
});

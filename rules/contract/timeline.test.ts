import { expect, test } from 'vitest';
import { inMemoryScenario } from '../../test/scenario/scenario.ts';
import { historyOf } from './timeline.ts';

const told = async (file) => historyOf(await file.state()).map(({ on, type }) => `${on} ${type}`);

test('the history tells what was recorded and what the date brought, and nothing that is yet to come', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4');
  expect(await told(file)).toEqual(['2025-03-03 received']);
  await scenario.on('2025-03-14');
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-30' });
  await file.reverse(await file.pay('10.00'));
  await file.pay('6000.00', { paidOn: '2025-03-11' });
  await scenario.on('2025-05-02');
  expect(await told(file)).toEqual([
    '2025-03-03 received',
    '2025-03-07 accepted',
    '2025-03-10 invoice',
    '2025-03-11 payment',
    '2025-03-14 consumer-notice',
    '2025-03-14 payment',
    '2025-03-14 reversal',
    '2025-04-01 supply-started',
    '2025-05-01 supply-ended',
  ]);
});

test('a rejected application is never accepted or supplied', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4', { facts: { ownUse: false } });
  await scenario.on('2025-04-02');
  expect(await told(file)).toEqual(['2025-03-03 received', '2025-03-03 rejected']);
});

test('a prolongation stands on the first day of the new term', async () => {
  const scenario = await inMemoryScenario('2025-11-03');
  const file = await scenario.join('tsukrovyk-4');
  await scenario.on('2026-01-02');
  expect(await told(file)).toContain('2026-01-01 prolonged');
});

import { expect, test } from 'vitest';
import { madeUpEic } from '../../../cli/demo/made-up.ts';
import { hours, inMemoryScenario } from '../../../test/scenario/scenario.ts';
import { hoursOf } from './hours.ts';

const EICS = [madeUpEic(8001), madeUpEic(8002)];
const all = (value) => new Array(25).fill(value);

async function october() {
  const scenario = await inMemoryScenario('2025-09-01');
  const file = await scenario.join('solipower', {
    declared: {},
    sites: EICS.map((eic) => ({ eic, permittedKw: '100' })),
  });
  await file.plan('2025-10', hours('2025-10', 10));
  await scenario.on('2025-11-03');
  const longDay = async () => hoursOf(await scenario.driver.period(file.id, '2025-10'))[25];
  return { scenario, file, longDay };
}

test('use by the hour is the sum of the sites, once all of them are read by the hour', async () => {
  const { file, longDay } = await october();
  await file.read('2025-10', hours('2025-10', '4.5'), { eic: EICS[0] });
  expect(await longDay()).toMatchObject({
    date: '2025-10-26',
    plan: all('10'),
    use: null,
    prices: { 'day-ahead': null },
  });
  await file.read('2025-10', hours('2025-10', '7.25'), { eic: EICS[1] });
  expect((await longDay()).use).toEqual(all('11.75'));
  await file.read('2025-10', '5000', { eic: EICS[1] });
  expect((await longDay()).use).toBe(null);
});

test('a settled month shows the prices that it was settled on', async () => {
  const { scenario, file, longDay } = await october();
  await scenario.flatHours('2025-10');
  for (const eic of EICS) await file.read('2025-10', hours('2025-10', 5), { eic });
  await scenario.series('day-ahead', { days: hours('2025-10', 9000) });
  expect((await longDay()).prices).toEqual({
    'day-ahead': all('5000'),
    'imbalance-buy': all('7000'),
    'imbalance-sell': all('2000'),
  });
});

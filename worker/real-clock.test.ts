import { expect, onTestFinished, test } from 'vitest';
import { startOfDayMs } from '../rules/base/days/kyiv.ts';
import { LiveDriver } from '../test/scenario/live-driver.ts';
import { Scenario, tooLate } from '../test/scenario/scenario.ts';
import { variantOf } from '../test/shipped.ts';

const MIDNIGHT_IN_MS = 25_000;
const patiently = { timeout: 120_000, interval: 200 };

test('on the real clock a durable timer fires while the worker is down, and the next worker acts on it', async () => {
  const driver = await LiveDriver.open({ clockAheadMs: startOfDayMs('2025-03-04') - Date.now() - MIDNIGHT_IN_MS });
  onTestFinished(() => driver.close());
  driver.today = '2025-03-03';
  const scenario = new Scenario(driver);
  await expect(scenario.on('2025-03-04')).rejects.toMatchObject(tooLate);

  // With a window of the day of receipt alone, the contract is accepted at midnight.
  await scenario.publish(variantOf('tsukrovyk-4', { joining: { window: 'receipt' } }), 1);
  const file = await scenario.join('tsukrovyk-4');
  const has = async (attributes) =>
    (await driver.history(`contract/${file.id}`).catch(() => [])).some((event) => event[attributes]);
  await expect.poll(() => has('timerStartedEventAttributes'), patiently).toBe(true);

  await driver.stopWorker();
  await expect.poll(() => has('timerFiredEventAttributes'), patiently).toBe(true);
  expect(await file.told('accepted')).toEqual([]);

  await driver.startWorker();
  await expect.poll(() => file.told('accepted'), patiently).toEqual(['2025-03-04']);
});

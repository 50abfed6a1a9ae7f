import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { liveScenario } from '../test/scenario/live-driver.ts';
import { wakeUpRelay } from './wake-up-relay.ts';

test('a relay keeps 32 wake-ups under way, and one that fails or does not answer makes room', async () => {
  const scenario = await liveScenario('2025-03-03', onTestFinished, { hasWorker: false });
  const { store, client } = scenario.driver.base;
  const run = async (query) => (await query.execute(store.db)).rows;
  await run(sql`delete from wake_ups`);
  for (let made = 0; made < 70; made += 1) await scenario.join('tsukrovyk-4');
  await run(sql`delete from wake_ups where workflow_id not like 'contract/%'`);

  const relay = wakeUpRelay(store, client);
  async function signalledAfter(rounds) {
    for (let round = 0; round < rounds; round += 1) {
      await relay();
      // However slow this machine is, no time for an answer runs out by itself.
      await run(sql`update wake_ups set signal_at = now() + interval '1 hour' where signals = 1`);
    }
    return (await run(sql`select from wake_ups where signals > 0`)).length;
  }

  expect(await signalledAfter(4)).toBe(32);
  await run(sql`update workflows set failure = 'Made up' from wake_ups where workflow_id = id and signals = 1`);
  expect(await signalledAfter(4)).toBe(64);
  await run(sql`update wake_ups set signal_at = now() where signals = 1`);
  expect(await signalledAfter(1)).toBe(70);
});

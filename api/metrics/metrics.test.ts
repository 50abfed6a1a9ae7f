import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { Lifetime } from '../../cli/lifetime.ts';
import { createApi, createWorkerApp } from '../../cli/parts.ts';
import { freePort } from '../../cli/ports.ts';
import { Store } from '../../store/store.ts';
import { mailServer } from '../../test/mail-server.ts';
import { bearer, liveScenario, NOBODY, newInstallation } from '../../test/scenario/live-driver.ts';
import { applicationFor } from '../../test/scenario/scenario.ts';
import { TemporalClient } from '../../worker/client.ts';

const STRUM_METRICS_TOKEN = 'only-for-metrics';
const headers = bearer(STRUM_METRICS_TOKEN);

async function scrape(app) {
  const { body } = await app.inject({ url: '/metrics', headers });
  return Object.fromEntries(
    [...body.matchAll(/^([^#\s]\S*) (\S+)$/gm)].map(([, name, value]) => [name, Number(value)]),
  );
}

test('the metrics follow work that waits, is late, fails and is done', async () => {
  const mail = await mailServer(onTestFinished);
  mail.answer = () => Promise.reject(Object.assign(new Error('No such mailbox'), { responseCode: 550 }));
  const settings = { ...(await newInstallation()), ...mail.settings, STRUM_METRICS_TOKEN };
  const { driver } = await liveScenario('2025-03-03', onTestFinished, { hasWorker: false, settings });
  const { db } = driver.store;
  await db.deleteFrom('wakeUps').execute();
  const application = applicationFor('delekta-8', '2025-03-03');
  application.consumer.email = 'buh@example.com';
  const id = await driver.receive(application);
  await sql`update wake_ups set woken_at = now() - interval '100 seconds'`.execute(db);
  const waiting = await scrape(driver.app);
  expect(waiting).toMatchObject({ strum_wake_ups_waiting: 1, strum_steps_late: 0, strum_steps_failing: 0 });
  expect(Math.floor(waiting.strum_relay_lag_seconds / 100)).toBe(1);

  await driver.startWorker();
  await driver.moveTo('2025-03-03');
  await driver.stopWorker();
  await driver.send('GET', `/contracts/${NOBODY}`);
  expect(await scrape(driver.app)).toMatchObject({
    strum_relay_lag_seconds: 0,
    strum_wake_ups_waiting: 0,
    strum_messages_unwritten: 0,
    'strum_deliveries_failed{channel="email"}': 1,
    'strum_deliveries_failed{channel="sms"}': 0,
    'strum_deliveries_waiting{channel="email"}': 0,
    'strum_http_request_duration_seconds_count{method="GET",route="/api/contracts/:id",status="404"}': 1,
    process_resident_memory_bytes: expect.any(Number),
  });

  await db.updateTable('installation').set({ sandboxToday: '2025-03-07' }).execute();
  await db.updateTable('workflows').set({ failure: 'Broken' }).where('id', '=', `contract/${id}`).execute();
  expect(await scrape(driver.app)).toMatchObject({ strum_steps_late: 1, strum_steps_failing: 1 });
  expect((await driver.send('GET', '/contracts', undefined, headers)).statusCode).toBe(401);
});

test('without Temporal only the API is ready, and without PostgreSQL both are alive and give no false zero', async () => {
  const settings = { ...(await newInstallation()), STRUM_METRICS_TOKEN };
  const { base } = (await liveScenario('2025-03-03', onTestFinished, { hasWorker: false, settings })).driver;
  const lifetime = new Lifetime();
  onTestFinished(() => lifetime.stopAll());
  const client = new TemporalClient({ ...base.temporal, address: `127.0.0.1:${await freePort()}` });
  lifetime.onEnd(() => client.close());
  const store = await Store.open(base.store.options);
  const cutOff = { ...base, store, client };
  const [api, worker] = [await createApi(cutOff, undefined, lifetime), await createWorkerApp(cutOff, lifetime)];
  const probe = (app) =>
    Promise.all(['/live', '/ready', ''].map(async (path) => (await app.inject(`/health${path}`)).statusCode));
  const seen = () => Promise.all([probe(api), probe(worker), scrape(worker)]);

  expect(await seen()).toMatchObject([
    [200, 200, 503],
    [200, 503, 503],
    { strum_database_up: 1, strum_temporal_up: 0 },
  ]);
  await store.close();
  const found = await seen();
  expect(found).toMatchObject([[200, 503, 503], [200, 503, 503], { strum_database_up: 0 }]);
  expect(found[2]).not.toHaveProperty('strum_steps_late');
});

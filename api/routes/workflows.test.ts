import { sql } from 'kysely';
import { afterAll, expect, test, vi } from 'vitest';
import { liveScenario, newInstallation } from '../../test/scenario/live-driver.ts';
import { tooLate } from '../../test/scenario/scenario.ts';

const settings = { ...(await newInstallation()), STRUM_TEMPORAL_UI: 'https://temporal.example.com/' };
const scenario = await liveScenario('2025-03-03', afterAll, { settings });
const { driver } = scenario;
const { db } = driver.store;
const file = await scenario.join('delekta-8', { number: '5' });

const troubled = async () => (await driver.call('GET', '/workflows')).data;
const ofContract = () => driver.call('GET', `/contracts/${file.id}/workflows`);

test('a workflow that waits for its day is in no trouble, and is shown as Temporal sees it, with a link', async () => {
  expect(await troubled()).toEqual([]);
  expect(await ofContract()).toMatchObject([
    {
      step: 'checkApplication',
      dueOn: '2025-03-07',
      live: { status: 'RUNNING' },
      url: `https://temporal.example.com/namespaces/default/workflows/contract%2F${file.id}`,
    },
  ]);
});

test('a step that keeps failing is listed with its cause, and the log has the day on which the clock stopped', async () => {
  await sql`alter table notifications add constraint no_news check (kind <> 'accepted')`.execute(db);
  await expect(scenario.on('2025-03-09')).rejects.toMatchObject(tooLate);
  const cause = expect.stringContaining('no_news');
  await expect.poll(troubled, { timeout: 60_000 }).toMatchObject([
    {
      trouble: 'failing',
      contractNumber: '5',
      failure: cause,
      live: { pending: { step: 'checkApplication', failure: cause } },
    },
  ]);
  await expect(scenario.on('2025-03-09')).rejects.toMatchObject(tooLate);
  expect((await driver.call('GET', '/audit?area=clock')).data).toMatchObject([
    { before: { date: '2025-03-03' }, after: { date: '2025-03-07' } },
  ]);

  await sql`alter table notifications drop constraint no_news`.execute(db);
  await expect.poll(troubled, { timeout: 100_000 }).toEqual([]);
  await scenario.on('2025-03-07');
});

test('with no worker, work is unanswered after half a minute, and a workflow that sleeps past its day is late', async () => {
  await driver.stopWorker();
  await file.pay('1.00');
  expect(await troubled()).toEqual([]);
  await sql`update wake_ups set woken_at = woken_at - interval '31 seconds'`.execute(db);
  await sql`update installation set sandbox_today = '2025-03-11'`.execute(db);
  expect(await troubled()).toMatchObject([
    { listener: 'collection', trouble: 'unanswered', live: { status: 'ABSENT' } },
    { listener: 'contract', trouble: 'late', dueOn: '2025-03-10' },
  ]);
});

test('work that waits its turn in a moving queue is in no trouble, until it has been signalled twice', async () => {
  const unanswered = async () => (await troubled()).filter(({ trouble }) => trouble === 'unanswered');
  await sql`
    insert into wake_ups (workflow_id, woken_on, signals, signal_at)
    select id, due_on, 1, now() + interval '1 hour' from workflows where listener = 'contract'
  `.execute(db);
  expect(await unanswered()).toEqual([]);
  await sql`update wake_ups set signals = 2 where signals = 0`.execute(db);
  expect(await unanswered()).toMatchObject([{ listener: 'collection' }]);
  await sql`delete from wake_ups where signals = 1`.execute(db);
});

test('while Temporal does not answer, workflows are still listed, without their live state', async () => {
  vi.spyOn(driver.base.client, 'describe').mockRejectedValue(new Error('UNAVAILABLE'));
  expect([...(await ofContract()), ...(await troubled())].map(({ live }) => live)).toEqual([null, null, null, null]);
});

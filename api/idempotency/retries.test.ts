import { sql } from 'kysely';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../cli/ports.ts';
import { strum } from '../../test/command.ts';
import { consumerOf, enter, invite } from '../../test/scenario/cabinet.ts';
import { whenIdle } from '../../test/scenario/imports.ts';
import { bearer, LiveDriver, liveScenario, newInstallation, TOKEN } from '../../test/scenario/live-driver.ts';
import { employ, PASSWORD, signIn } from '../../test/scenario/staff.ts';

const settings = await newInstallation();
const scenario = await (await liveScenario('2025-03-03', afterAll, { settings })).flatMarket(3);
const file = await scenario.join('tsukrovyk-4', { months: 2 });
await scenario.on('2025-03-12');
const { driver } = scenario;
const { db } = driver.store;
await driver.stopWorker();

/** Another API on the same database, with a pool of its own. */
const other = await LiveDriver.open({}, { settings, hasWorker: false });
afterAll(() => other.close());

const EVENTS = `/contracts/${file.id}/events`;
const keyed = (key, caller = bearer(TOKEN)) => ({ ...caller, 'idempotency-key': key });
const compensation = (reason) => ({ type: 'compensation-granted', amount: '10.00', reason });
const grant = (key, api = driver, caller = undefined) =>
  api.send('POST', EVENTS, compensation(key), keyed(key, caller));
const granted = async (key) => (await driver.call('GET', EVENTS)).filter(({ reason }) => reason === key).length;
const answerOf = ({ statusCode, body }) => ({ statusCode, body });
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 20 });

/** Makes every request stop after its write, just before it saves its key. Gives the way to let them go on. */
async function holdKeys() {
  const client = new pg.Client(settings.DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query('begin; lock table idempotency_keys in share mode');
  return () => client.query('rollback');
}

async function heldBackends() {
  const waiting = sql`select pid from pg_locks where not granted and relation = 'idempotency_keys'::regclass
                      and database = (select oid from pg_database where datname = current_database())`;
  return (await waiting.execute(db)).rows.map(({ pid }) => pid);
}

test('sixty requests at once through two APIs count once, get one answer, and leave the pools free', async () => {
  const release = await holdKeys();
  const sent = Promise.all(Array.from({ length: 60 }, (_, index) => grant('sixty', index % 2 ? driver : other)));
  await until(async () => (await heldBackends()).length === 1);
  for (const api of [driver, other]) expect((await api.send('GET', '/contracts')).statusCode).toBe(200);
  expect(await granted('sixty')).toBe(0);
  await release();

  const replies = await sent;
  expect(replies.map(answerOf)).toEqual(new Array(60).fill({ statusCode: 200, body: replies[0].body }));
  expect(replies.filter(({ headers }) => !headers['idempotent-replayed'])).toHaveLength(1);
  expect(await granted('sixty')).toBe(1);
});

test('more keys at once than the pool has connections each count once', async () => {
  const replies = await Promise.all(
    Array.from({ length: 40 }, (_, index) =>
      driver.send('POST', EVENTS, compensation('many'), keyed(`k${index % 20}`)),
    ),
  );
  expect(new Set(replies.map(({ statusCode }) => statusCode))).toEqual(new Set([200]));
  expect(await granted('many')).toBe(20);
});

test('a process that is killed between its write and its commit leaves the retry to count, once', async () => {
  const port = await freePort();
  const api = strum(['api', '--port', port], settings);
  await api.ready();
  const post = (key) =>
    fetch(`http://127.0.0.1:${port}/api${EVENTS}`, {
      method: 'POST',
      headers: { ...keyed(key), 'content-type': 'application/json' },
      body: JSON.stringify(compensation(key)),
    });
  const committed = await (await post('committed')).text();

  const release = await holdKeys();
  const cut = post('killed').catch(() => 'no reply');
  await until(async () => (await heldBackends()).length === 1);
  const retry = grant('killed').then(answerOf);
  await api.stop('SIGKILL');
  await release();
  expect([await cut, (await retry).statusCode, await granted('killed')]).toEqual(['no reply', 200, 1]);
  expect([(await grant('committed')).body, await granted('committed')]).toEqual([committed, 1]);
});

test('a request that loses its connection to the database frees its key and its place in the pool', async () => {
  const release = await holdKeys();
  const cut = grant('cut', other).then(answerOf);
  await until(async () => (await heldBackends()).length === 1);
  await sql`select pg_terminate_backend(${(await heldBackends())[0]})`.execute(db);
  expect((await cut).statusCode).toBe(500);
  await release();
  expect([(await grant('cut', other)).statusCode, await granted('cut')]).toEqual([200, 1]);
  expect(other.store.pool.idleCount).toBe(other.store.pool.totalCount);
});

test('a key is refused with another method, path, query, body or file, but not with its fields reordered', async () => {
  const upload = (name, bytes) =>
    driver.send('POST', `/imports?name=${name}`, Buffer.from(bytes), {
      ...keyed('file'),
      'content-type': 'application/octet-stream',
    });
  await whenIdle(driver, (await upload('a.csv', [0xff])).json().id);
  await driver.send('PUT', '/point-codes/1', { eic: null }, keyed('code'));
  const first = await grant('body');
  for (const reply of [
    await driver.send('DELETE', '/point-codes/1', { eic: null }, keyed('code')),
    await driver.send('PUT', '/point-codes/2', { eic: null }, keyed('code')),
    await upload('b.csv', [0xff]),
    await upload('a.csv', [0xfe]),
    await driver.send('POST', EVENTS, { ...compensation('body'), amount: '10.01' }, keyed('body')),
  ]) {
    expect([reply.statusCode, reply.json().field]).toEqual([422, 'idempotency-key']);
  }
  const reordered = Object.fromEntries(Object.entries(compensation('body')).reverse());
  expect(answerOf(await driver.send('POST', EVENTS, reordered, keyed('body')))).toEqual(answerOf(first));
});

test('a refusal does not use the key up', async () => {
  const tooLate = await driver.send('POST', EVENTS, { type: 'notice-withdrawn' }, keyed('refused'));
  const wrong = await driver.send('POST', EVENTS, { type: 'compensation-granted' }, keyed('refused'));
  expect([tooLate.statusCode, wrong.statusCode, (await grant('refused')).statusCode]).toEqual([409, 422, 200]);
});

test('users, tokens and consumers each have their own keys, which outlive a session', async () => {
  const { login } = await employ(driver, 'olena', 'operator');
  const { secret } = await driver.call('POST', '/tokens', { name: 'STRUM_API_TOKEN', role: 'operator' });
  const sessions = [(await signIn(driver, login)).headers, (await signIn(driver, login)).headers];
  for (const caller of [bearer(TOKEN), bearer(secret), ...sessions]) await grant('shared', driver, caller);
  expect(await granted('shared')).toBe(3);

  const { headers } = await enter(driver, (await invite(driver, await consumerOf(file))).path);
  const declare = async (kwh) => {
    const [url, body] = [`/cabinet/api/contracts/${file.id}/actions`, { type: 'declared', month: '2025-05', kwh }];
    const reply = await driver.app.inject({ method: 'POST', url, body, headers: keyed('shared', headers) });
    return [reply.statusCode, reply.headers['idempotent-replayed']];
  };
  expect([await declare('900'), await declare('900'), await declare('901')]).toEqual([
    [200, undefined],
    [200, 'true'],
    [422, undefined],
  ]);
});

test.each(['', 'k'.repeat(256), 'clé'])('the key "%.20s" is refused in both languages', async (key) => {
  const reply = await driver.send('POST', EVENTS, compensation('malformed'), keyed(key));
  expect([reply.statusCode, reply.json()]).toMatchObject([
    422,
    {
      field: 'idempotency-key',
      text: { en: expect.stringContaining('1 to 255 printable'), uk: expect.stringContaining('від 1 до 255') },
    },
  ]);
});

test('a key lasts seven days, and is removed afterwards', async () => {
  for (const [key, age] of Object.entries({ young: '167 hours', old: '169 hours' })) {
    await grant(key);
    await sql`update idempotency_keys set used_at = now() - ${age}::interval where key = ${key}`.execute(db);
  }
  for (const key of ['newer', 'young', 'old']) await grant(key);
  expect({ young: await granted('young'), old: await granted('old') }).toEqual({ young: 1, old: 2 });
});

test('a password that is changed eight times at once is changed once, and wrong guesses still count', async () => {
  const { headers } = await signIn(driver, (await employ(driver, 'taras', 'viewer')).login);
  const change = (api, key, password) =>
    api.send('PUT', '/me/password', { current: PASSWORD, password }, keyed(key, headers));
  const replies = await Promise.all(
    Array.from({ length: 8 }, (_, index) => change(index % 2 ? driver : other, 'mine', 'lantern meadow pickle')),
  );
  expect(replies.map(answerOf)).toEqual(new Array(8).fill({ statusCode: 200, body: '{}' }));
  expect((await change(driver, 'mine', 'another meadow pickle')).json().field).toBe('idempotency-key');

  const attempts = async () => (await db.selectFrom('passwordAttempts').select('id').execute()).length;
  const before = await attempts();
  expect((await change(driver, 'guess', 'another meadow pickle')).json().field).toBe('current');
  expect((await attempts()) - before).toBe(1);
});

test('signing in keeps no key, so a retry signs in', async () => {
  const { login } = await employ(driver, 'iryna', 'viewer');
  const request = { headers: { 'idempotency-key': 'sign-in' } };
  for (const _ of [1, 2]) expect((await signIn(driver, login, PASSWORD, request)).headers).toBeTruthy();
  expect(await db.selectFrom('idempotencyKeys').selectAll().where('key', '=', 'sign-in').execute()).toEqual([]);
});

import { connect } from 'node:net';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { passwordIn, strum } from '../test/command.ts';
import { mailServer } from '../test/mail-server.ts';
import { secretIn } from '../test/scenario/cabinet.ts';
import { bearer, newInstallation, TOKEN } from '../test/scenario/live-driver.ts';
import { applicationFor } from '../test/scenario/scenario.ts';
import { freePort } from './ports.ts';

const eventually = (look) => expect.poll(look, { timeout: 60_000 });

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy())).on('error', () => resolve(false));
  });

test('an API and a worker log no secret, and on SIGTERM finish the request and the step that are under way', async () => {
  const mail = await mailServer(onTestFinished);
  // As a spam filter does, it quotes the link that it dislikes.
  mail.answer = ({ text }) => {
    const [link] = /http\S+#\/enter\/\S+/.exec(text) ?? [];
    if (link) throw Object.assign(new Error(`${link} is listed`), { responseCode: 550 });
  };
  const [port, workerPort] = [await freePort(), await freePort()];
  const settings = {
    ...(await newInstallation()),
    ...mail.settings,
    STRUM_PUBLIC_URL: `http://127.0.0.1:${port}`,
    STRUM_METRICS_TOKEN: 'only-for-metrics',
    STRUM_LOG_LEVEL: 'debug',
  };
  const api = strum(['api', '--port', port, '--sandbox', '2025-03-03'], settings);
  const worker = strum(['worker', '--port', workerPort, '--sandbox', '2025-03-03'], settings);
  const password = passwordIn((await Promise.all([api.ready(), worker.ready()]))[0]);
  const db = new pg.Client(settings.DATABASE_URL);
  await db.connect();
  onTestFinished(() => db.end());

  const get = (path, headers, at = port) => fetch(`http://127.0.0.1:${at}${path}`, { headers });
  const post = (path, body, headers = bearer(TOKEN)) =>
    fetch(`http://127.0.0.1:${port}${path}`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
  const cookieOf = (reply) => reply.headers.get('set-cookie').split(';')[0];

  expect((await get('/health/ready', {}, workerPort)).status).toBe(200);
  const metrics = await get('/metrics', bearer(settings.STRUM_METRICS_TOKEN), workerPort);
  expect(await metrics.text()).toContain('strum_temporal_up 1');

  const application = applicationFor('delekta-8', '2025-03-03');
  application.consumer.email = 'buh@example.com';
  const { id } = await (await post('/api/contracts', application)).json();
  const { consumerId } = await (await get(`/api/contracts/${id}`, bearer(TOKEN))).json();
  const session = cookieOf(await post('/session', { login: 'admin', password }, {}));
  await get('/session', { cookie: session });
  const { secret: token } = await (await post('/api/tokens', { name: 'Reports', role: 'viewer' })).json();
  await get(`/api/consumers?q=Zrazkova&token=${token}`, bearer(token));
  const { url } = await (await post(`/api/consumers/${consumerId}/cabinet/invitations`, {})).json();
  await get(new URL(url.replace('#', '%23')).pathname);
  const cabinet = cookieOf(await post('/cabinet/session', { secret: secretIn(url) }, {}));
  await post('/cabinet/link-requests', { email: 'buh@example.com' }, {});
  await post('/api/clock', { date: '2025-03-03' });

  // These locks hold up the step that a wake-up starts, and the making of a token.
  await db.query('update workflows set step = null');
  await db.query('begin; select from contracts for no key update; lock table api_tokens in share mode');
  const waker = new pg.Client(settings.DATABASE_URL);
  await waker.connect();
  onTestFinished(() => waker.end());
  await waker.query(`insert into wake_ups (workflow_id, woken_on) values ('contract/${id}', '2025-03-03')`);
  const underWay = post('/api/tokens', { name: 'Bank', role: 'operator' });
  const held = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  await eventually(async () => (await waker.query(held)).rowCount).toBe(2);
  const stops = Promise.all([api.stop(), worker.stop()]);
  await eventually(() => Promise.all([port, workerPort].map(isListening))).toEqual([false, false]);
  await db.query('commit');
  expect((await underWay).status).toBe(201);
  const ends = await stops;
  expect(ends.map(({ code }) => code)).toEqual([0, 0]);
  expect((await db.query(`select step from workflows where id = 'contract/${id}'`)).rows).toEqual([
    { step: expect.any(String) },
  ]);

  const log = ends.map(({ stderr }) => stderr).join('');
  const lines = log.trim().split('\n').map(JSON.parse);
  expect(lines.map(({ req }) => req?.url)).toEqual(expect.arrayContaining(['/api/consumers', '/cabinet/session']));
  expect(lines).toContainEqual(expect.objectContaining({ detail: expect.stringContaining('[hidden] is listed') }));
  const secrets = [
    ...[TOKEN, settings.STRUM_METRICS_TOKEN, new URL(settings.DATABASE_URL).password, password, token, 'Zrazkova'],
    ...[session, cabinet].map((cookie) => cookie.split('=')[1]),
    ...mail.offered.filter(({ text }) => text.includes('#/enter/')).map(({ text }) => secretIn(text)),
    secretIn(url),
  ];
  expect(secrets.filter((secret) => log.includes(secret))).toEqual([]);
});

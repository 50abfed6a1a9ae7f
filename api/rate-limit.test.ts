import { afterAll, expect, test, vi } from 'vitest';
import { bearer, liveScenario, newInstallation, TOKEN } from '../test/scenario/live-driver.ts';

const PROXY = '192.0.2.1';
const limits = { STRUM_RATE_LIMIT_ANONYMOUS: '3', STRUM_RATE_LIMIT_SIGNED_IN: '5', STRUM_TRUST_PROXY: PROXY };
const settings = { ...(await newInstallation()), ...limits };
const { driver } = await liveScenario('2025-03-03', afterAll, { hasWorker: false, settings });

const from = (remoteAddress, url, request) => driver.app.inject({ remoteAddress, url, ...request });

async function statuses(times, ...request) {
  const found = [];
  while (found.length < times) found.push((await from(...request)).statusCode);
  return found;
}

test.each([
  ['192.0.2.10', 'GET', '/session', 200],
  ['192.0.2.11', 'GET', '/cabinet/session', 200],
  ['192.0.2.12', 'GET', '/api/contracts', 401],
  ['192.0.2.13', 'POST', '/api/imports', 401],
  ['192.0.2.14', 'GET', '/cabinet/api/contracts', 401],
  ['192.0.2.15', 'POST', '/session', 422],
  ['192.0.2.16', 'GET', '/nothing', 404],
])('a stranger at %s gets three answers to %s %s, and is then told to wait', async (address, method, url, status) => {
  const request = { method, headers: bearer('wrong') };
  expect(await statuses(4, address, url, request)).toEqual([status, status, status, 429]);
});

test('the refusal says how long to wait, and after that the stranger is answered again', async ({ onTestFinished }) => {
  const start = vi.useFakeTimers({ toFake: ['Date'] }).getRealSystemTime();
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(start);
  await statuses(3, '192.0.2.20', '/session');
  vi.setSystemTime(start + 45_000);
  const reply = await from('192.0.2.20', '/session');
  const message = 'There have been over 3 requests in a minute: try again in 15 s.';
  expect([reply.headers['retry-after'], reply.json()]).toEqual([
    '15',
    { message, text: { en: message, uk: expect.stringContaining('15 с') } },
  ]);
  vi.setSystemTime(start + 60_000);
  expect((await from('192.0.2.20', '/session')).statusCode).toBe(200);
});

test('strangers do not lock a token, the probes or the pages out of their address', async () => {
  expect((await statuses(4, '192.0.2.30', '/api/contracts')).at(-1)).toBe(429);
  for (const url of ['/api/contracts', '/health', '/health/live', '/health/ready', '/', '/cabinet/']) {
    const headers = url.startsWith('/api') ? bearer(TOKEN) : {};
    expect([url, (await from('192.0.2.30', url, { headers })).statusCode]).toEqual([url, 200]);
  }
});

test('only a trusted proxy’s clients are counted apart', async () => {
  async function lastOfFour(address) {
    const replies = [];
    for (const client of [1, 2, 3, 4]) {
      replies.push(await from(address, '/session', { headers: { 'x-forwarded-for': `198.51.100.${client}` } }));
    }
    return replies.at(-1).statusCode;
  }
  expect([await lastOfFour(PROXY), await lastOfFour('192.0.2.40')]).toEqual([200, 429]);
});

test('each token has its own limit, wherever it calls from', async () => {
  const { secret } = await driver.call('POST', '/tokens', { name: 'Reports', role: 'viewer' });
  const headers = bearer(secret);
  expect(await statuses(5, '192.0.2.50', '/api/contracts', { headers })).toEqual([200, 200, 200, 200, 200]);
  expect(await statuses(1, '192.0.2.51', '/api/contracts', { headers })).toEqual([429]);
  expect((await driver.send('GET', '/contracts')).statusCode).toBe(200);
});

import { sql } from 'kysely';
import { pino } from 'pino';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { contentsOf } from '../../test/database.ts';
import { bearer, liveScenario, newInstallation, TOKEN } from '../../test/scenario/live-driver.ts';
import { employ, PASSWORD, signIn } from '../../test/scenario/staff.ts';

const PROXY = '192.0.2.1';
const CHOSEN = 'lantern meadow pickle';

const logged = [];
const { driver } = await liveScenario('2025-03-03', afterAll, {
  hasWorker: false,
  settings: { ...(await newInstallation()), STRUM_TRUST_PROXY: PROXY },
  log: pino({ level: 'trace' }, { write: (line) => logged.push(line) }),
});
const { db } = driver.store;
beforeEach(() => db.deleteFrom('passwordAttempts').execute());

const status = async (...request) => (await driver.send(...request)).statusCode;
const reading = (headers) => status('GET', '/contracts', undefined, headers);
const DEBT = { amount: '100.00', dueOn: '2025-01-10', through: '2025-01-20' };
const posting = (headers) => status('POST', '/calculators/sanctions', DEBT, headers);
const session = (method, headers) => driver.app.inject({ method, url: '/session', headers });
const change = ({ id, name, role }, fields) =>
  driver.send('PUT', `/users/${id}`, { name, role, disabled: false, ...fields });

async function signedIn(login, role = 'viewer') {
  return { user: await employ(driver, login, role), ...(await signIn(driver, login)) };
}

describe('a session', async () => {
  const { reply, headers } = await signedIn('olena');
  const other = await signIn(driver, ' OLENA ', PASSWORD, { headers: { origin: 'https://strum.example.com' } });

  test('is a cookie that scripts and other sites cannot use, lasts 12 hours, and is secure behind TLS', () => {
    expect(reply.cookies).toMatchObject([{ httpOnly: true, sameSite: 'Strict', path: '/', maxAge: 43_200 }]);
    expect([reply.cookies[0].secure, other.reply.cookies[0].secure]).toEqual([undefined, true]);
    expect(reply.body).not.toContain(reply.cookies[0].value);
    expect(reply.json().user).toEqual({
      id: expect.any(String),
      login: 'olena',
      name: 'Зразок olena',
      role: 'viewer',
      mustChangePassword: false,
    });
  });

  test('changes nothing without its own CSRF token, or from another site', async () => {
    const { cookie } = headers;
    const forged = [
      { cookie },
      { cookie, 'x-csrf-token': 'wrong' },
      { ...other.headers, cookie },
      { ...headers, 'sec-fetch-site': 'cross-site' },
      { ...headers, 'sec-fetch-site': 'same-site' },
    ];
    expect(await Promise.all(forged.map(posting))).toEqual([403, 403, 403, 403, 403]);
    expect([await posting({ ...headers, 'sec-fetch-site': 'same-origin' }), await reading({ cookie })]).toEqual([
      200, 200,
    ]);
  });

  test('is neither begun nor ended by another site', async () => {
    const begun = await signIn(driver, 'olena', PASSWORD, { headers: { 'sec-fetch-site': 'cross-site' } });
    const ended = await session('DELETE', { cookie: headers.cookie });
    expect([begun.status, ended.statusCode, await reading(headers)]).toEqual([403, 403, 200]);
  });

  test("works behind a proxy's own Basic sign-in, but does not make up for a wrong token", async () => {
    const basic = { ...headers, authorization: 'Basic YTpi' };
    expect([await reading(basic), await reading({ ...headers, ...bearer('wrong') })]).toEqual([200, 401]);
  });

  test('ends on signing out, even if the cookie is kept, and the others go on', async () => {
    expect((await session('DELETE', headers)).cookies).toMatchObject([{ value: '' }]);
    expect([await reading(headers), await reading(other.headers)]).toEqual([401, 200]);
  });

  test('ends by itself after 12 hours', async () => {
    const age = (span) => sql`update sessions set expires_at = expires_at - ${span}::interval`.execute(db);
    await age('11 hours 50 minutes');
    expect(await reading(other.headers)).toBe(200);
    await age('10 minutes');
    expect(await reading(other.headers)).toBe(401);
    expect((await session('GET', other.headers)).json()).toEqual({ user: null, csrfToken: null });
  });
});

describe('wrong passwords', () => {
  test('get five tries for a login, even if sent at once, and then the right one waits 15 minutes too', async () => {
    await employ(driver, 'petro', 'viewer');
    const guesses = [1, 2, 3, 4, 5, 6, 7, 8].map((n) =>
      signIn(driver, 'petro', `guess ${n}`, { remoteAddress: `192.0.2.1${n}` }),
    );
    expect((await Promise.all(guesses)).map(({ status }) => status).sort()).toEqual([
      401, 401, 401, 401, 401, 429, 429, 429,
    ]);
    const { reply } = await signIn(driver, 'Petro');
    expect([reply.statusCode, reply.headers['retry-after']]).toEqual([429, '900']);
    await sql`update password_attempts set made_at = made_at - interval '15 minutes'`.execute(db);
    expect((await signIn(driver, 'petro')).status).toBe(200);
  });

  test('get fifty tries for an address, which only a trusted proxy may name', async () => {
    const address = '198.51.100.7';
    await sql`insert into password_attempts (login_hash, address) select n, ${address} from generate_series(1, 49) as n`.execute(
      db,
    );
    const from = async (remoteAddress, named, login = 'nobody') =>
      (await signIn(driver, login, 'guess', { remoteAddress, headers: { 'x-forwarded-for': named } })).status;
    const atOnce = await Promise.all(['a', 'b', 'c'].map((login) => from(address, '198.51.100.8', login)));
    expect(atOnce.sort()).toEqual([401, 429, 429]);
    expect([await from(PROXY, address), await from(PROXY, '198.51.100.8')]).toEqual([429, 401]);
  });

  test('do not tell whether the login exists', async () => {
    await employ(driver, 'known', 'viewer');
    const [known, unknown] = await Promise.all(['known', 'unknown'].map((login) => signIn(driver, login, 'guess')));
    expect([known.status, known.reply.body]).toEqual([401, unknown.reply.body]);
  });
});

describe('a password', () => {
  const choose = (headers, current, password) => driver.send('PUT', '/me/password', { current, password }, headers);

  test('that an admin gives opens nothing until the user has chosen their own', async () => {
    const { password } = await driver.call('POST', '/users', {
      login: 'Iryna@Example.com',
      name: 'Ірина',
      role: 'operator',
    });
    const { reply, headers } = await signIn(driver, 'iryna@example.com', password);
    expect([reply.json().user.mustChangePassword, await reading(headers)]).toEqual([true, 403]);
    for (const weak of [password, 'too short', 'password1234', 'aaaabbbbaaaa', 'iryna@example.com1']) {
      expect((await choose(headers, password, weak)).json().field, weak).toBe('password');
    }
    expect((await choose(headers, password, CHOSEN)).statusCode).toBe(200);
    expect([await reading(headers), (await signIn(driver, 'iryna@example.com', password)).status]).toEqual([200, 401]);
  });

  test('is changed only with the present one, and that ends every other session', async () => {
    const [here, elsewhere] = [await signedIn('taras'), await signIn(driver, 'taras')];
    expect((await choose(here.headers, 'not the password', CHOSEN)).json().field).toBe('current');
    expect(await reading(elsewhere.headers)).toBe(200);
    await choose(here.headers, PASSWORD, CHOSEN);
    expect([await reading(here.headers), await reading(elsewhere.headers)]).toEqual([200, 401]);
    expect((await signIn(driver, 'taras', CHOSEN)).status).toBe(200);
  });

  test("that an admin resets ends the user's sessions, and lifts the limit on their attempts", async () => {
    const { user, headers } = await signedIn('oksana');
    await signIn(driver, 'oksana', 'guess');
    await sql`insert into password_attempts (login_hash, address)
              select login_hash, address from password_attempts, generate_series(1, 4)`.execute(db);
    expect((await choose(headers, PASSWORD, CHOSEN)).statusCode).toBe(429);
    const { password } = await driver.call('POST', `/users/${user.id}/password-reset`);
    expect([await reading(headers), (await signIn(driver, 'oksana')).status]).toEqual([401, 401]);
    expect((await signIn(driver, 'oksana', password)).reply.json().user.mustChangePassword).toBe(true);
  });

  test('is not something that a token has', async () => {
    expect((await choose(bearer(TOKEN), PASSWORD, CHOSEN)).statusCode).toBe(409);
  });
});

describe('a user', () => {
  test('has a new role at once, and once disabled is signed out for good', async () => {
    const { user, headers } = await signedIn('bohdan', 'operator');
    const paying = () => status('POST', '/payments', {}, headers);
    expect(await paying()).toBe(422);
    await change(user, { role: 'viewer' });
    expect([await paying(), await reading(headers)]).toEqual([403, 200]);
    await change(user, { disabled: true });
    expect([await reading(headers), (await signIn(driver, 'bohdan')).status]).toEqual([401, 401]);
    await change(user, { disabled: false });
    expect(await reading(headers)).toBe(401);
  });

  test('cannot take the login of another, in any case', async () => {
    await employ(driver, 'taken', 'viewer');
    await expect(
      driver.call('POST', '/users', { login: 'TAKEN', name: 'Інший', role: 'viewer' }),
    ).rejects.toMatchObject({
      kind: 'conflict',
      field: 'login',
    });
  });

  test('who is the last admin stays one, even if two step down at once', async () => {
    const { user, headers } = await signedIn('first', 'admin');
    expect(await status('POST', `/users/${user.id}/password-reset`, undefined, headers)).toBe(409);
    for (const fields of [{ role: 'operator' }, { disabled: true }])
      expect((await change(user, fields)).statusCode).toBe(409);
    const second = await employ(driver, 'second', 'admin');
    const replies = await Promise.all([change(user, { role: 'viewer' }), change(second, { disabled: true })]);
    expect(replies.map(({ statusCode }) => statusCode).sort()).toEqual([200, 409]);
  });
});

test('an API token is shown once, needs no CSRF token, and stops when it is revoked', async () => {
  const { id, secret } = await driver.call('POST', '/tokens', { name: 'Bank feed', role: 'viewer' });
  const listed = async () => (await driver.call('GET', '/tokens')).find((token) => token.id === id);
  expect(await listed()).toMatchObject({ ending: secret.slice(-4), usedAt: null, revokedAt: null });
  expect(await listed()).not.toHaveProperty('secret');
  expect([await posting(bearer(secret)), (await listed()).usedAt]).toEqual([200, expect.any(String)]);
  await driver.call('DELETE', `/tokens/${id}`);
  expect([await reading(bearer(secret)), await status('DELETE', `/tokens/${id}`)]).toEqual([401, 409]);
});

test('no password, session or token is stored or logged in clear, even one typed as a login', async () => {
  const { password } = await driver.call('POST', '/users', { login: 'secretive', name: 'Зразок', role: 'viewer' });
  const { reply, headers } = await signIn(driver, 'secretive', password);
  await driver.send('PUT', '/me/password', { current: password, password: CHOSEN }, headers);
  const { secret } = await driver.call('POST', '/tokens', { name: 'Reports', role: 'viewer' });
  await reading(bearer(secret));
  await signIn(driver, CHOSEN, 'secretive');
  const [stored, log] = [JSON.stringify(await contentsOf(db)), logged.join()];
  expect([stored.includes('secretive'), log.includes('/api/me/password')]).toEqual([true, true]);
  const secrets = [password, CHOSEN, PASSWORD, secret, TOKEN, reply.cookies[0].value, headers['x-csrf-token']];
  expect(secrets.filter((one) => stored.includes(one) || log.includes(one))).toEqual([]);
});

test.each(['/', '/session', '/api/contracts', '/nothing'])(
  '%s cannot be framed, sniffed or made to run foreign scripts',
  async (url) => {
    const { headers } = await driver.app.inject({ url });
    expect(headers).toMatchObject({
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
      'referrer-policy': 'no-referrer',
    });
    expect(headers['content-security-policy'].split(';')).toEqual(
      expect.arrayContaining([
        "default-src 'self'",
        "script-src 'self'",
        "frame-ancestors 'self'",
        "object-src 'none'",
      ]),
    );
  },
);

test("no cache keeps the API's answers or the session's", async () => {
  const replies = [await driver.send('GET', '/contracts'), await session('GET')];
  expect(replies.map(({ headers }) => headers['cache-control'])).toEqual(['no-store', 'no-store']);
});

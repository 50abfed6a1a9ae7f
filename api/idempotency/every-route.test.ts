import { sql } from 'kysely';
import { afterAll, expect, test } from 'vitest';
import { fingerprintOf } from '../../test/database.ts';
import { everyWrite } from '../../test/scenario/every-write.ts';
import { whenIdle } from '../../test/scenario/imports.ts';

const { driver, db, headers, CHANGES, ONLY_READING, send } = await everyWrite(afterAll);
const { paths } = await driver.call('GET', '/openapi.json');
const writes = (await driver.routes()).filter((route) => !route.startsWith('GET'));

const CLOCK = 'POST /api/clock';
const SECRET_FIELDS = {
  'POST /api/tokens': 'secret',
  'POST /api/users': 'password',
  'POST /api/users/{id}/password-reset': 'password',
  'POST /api/consumers/{id}/cabinet/invitations': 'path',
};

// It fails the commit itself, which is the last moment at which a request can fail.
await sql`
  create function fail() returns trigger language plpgsql as $$ begin raise 'The commit fails'; end $$;
  create constraint trigger doomed after insert on idempotency_keys initially deferred
    for each row when (new.key = 'doomed') execute function fail();
`.execute(db);

const withKey = (key) => ({ ...headers, 'idempotency-key': key });
const answerOf = ({ statusCode, body }) => ({ statusCode, body });

function operationOf(route) {
  const [method, path] = route.split(' ');
  return paths[path][method.toLowerCase()];
}

test('every write route documents the header, and is tried below unless it has no caller', () => {
  const isKey = (parameter) => parameter.in === 'header' && parameter.name === 'idempotency-key' && !parameter.required;
  expect(writes.filter((route) => !operationOf(route).parameters?.some(isKey))).toEqual([]);
  const known = [...Object.keys(CHANGES), ...Object.keys(ONLY_READING), 'POST /session', 'DELETE /session'];
  expect(writes.toSorted()).toEqual(known.sort());
});

test('a route with a password or a secret in its request or reply says so', () => {
  const hasSecret = (part) => /"(password|secret)":/.test(JSON.stringify(part ?? {}));
  for (const route of writes.filter((one) => one.includes('/api/'))) {
    const { requestBody, responses, 'x-idempotency': kind } = operationOf(route);
    if (hasSecret(requestBody)) expect([route, kind]).toEqual([route, 'secret-request']);
    if (hasSecret(responses)) expect([route, kind]).toEqual([route, 'secret-reply']);
  }
});

test('a move of the clock that is sent five times at once is made once', async () => {
  const [values, body] = CHANGES[CLOCK];
  const moves = async () => (await driver.call('GET', '/audit?area=clock')).total;
  const before = await moves();
  const replies = await Promise.all([1, 2, 3, 4, 5].map(() => send(CLOCK, values, body, withKey(CLOCK))));
  expect(replies.map(answerOf)).toEqual(new Array(5).fill({ statusCode: 200, body: JSON.stringify(body) }));
  expect((await send(CLOCK, values, { date: '2025-04-03' }, withKey(CLOCK))).statusCode).toBe(422);
  expect((await moves()) - before).toBe(1);
  // From here on, only the requests change the database.
  await driver.stopWorker();
});

test.each(Object.entries(ONLY_READING))('%s leaves its key unused', async (route, [values, body]) => {
  expect((await send(route, values, body, withKey('reading'))).statusCode).toBe(200);
  expect(await db.selectFrom('idempotencyKeys').selectAll().where('key', '=', 'reading').execute()).toEqual([]);
});

test.each(Object.entries(CHANGES).filter(([route]) => route !== CLOCK))(
  '%s commits together with its key, and a repeat changes nothing',
  async (route, [values, body]) => {
    const before = await fingerprintOf(db);
    expect((await send(route, values, body, withKey('doomed'))).statusCode).toBe(500);
    expect(await fingerprintOf(db)).toEqual(before);

    const first = await send(route, values, body, withKey(route));
    expect(first.statusCode, first.body).toBeLessThan(300);
    if (first.statusCode === 202) await whenIdle(driver, first.json().id);
    const after = await fingerprintOf(db);
    const again = await send(route, values, body, withKey(route));
    expect(await fingerprintOf(db)).toEqual(after);

    const stored = await db.selectFrom('idempotencyKeys').selectAll().where('key', '=', route).executeTakeFirst();
    if (route in SECRET_FIELDS) {
      expect(first.json()[SECRET_FIELDS[route]]).toBeTruthy();
      expect({ status: again.statusCode, stored: stored.body }).toEqual({ status: 409, stored: null });
    } else {
      expect(answerOf(again)).toEqual(answerOf(first));
    }
    expect(stored.requestHash.startsWith('scrypt$')).toBe(!!body?.password);
  },
);

test('reference data that was read back but never committed is forgotten', async () => {
  const route = 'PUT /api/message-settings/{kind}';
  const [values, body] = CHANGES[route];
  const settings = () => driver.call('GET', `/message-settings?offer=${body.offer}`);
  const before = await settings();
  const edit = { ...body, sending: { ...body.sending, daysAhead: 5 }, basedOn: 1 };
  expect((await send(route, values, edit, withKey('doomed'))).statusCode).toBe(500);
  // As another process would, with a change of its own.
  await sql`update installation set reference_revision = reference_revision + 1`.execute(db);
  expect(await settings()).toEqual(before);
});

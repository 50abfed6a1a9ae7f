import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { passwordIn, processesOf, scratchFolder, signInAt, strum } from '../test/command.ts';
import { newInstallation, TOKEN } from '../test/scenario/live-driver.ts';
import { applicationFor } from '../test/scenario/scenario.ts';
import { freePort } from './ports.ts';

const NEW_ADMIN = { role: 'admin', mustChangePassword: true };

async function call(port, path, body, method = body ? 'POST' : 'GET') {
  const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json' };
  return (
    await fetch(`http://127.0.0.1:${port}/api${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    })
  ).json();
}

async function expectOneLine(command, message) {
  const { code, stdout, stderr } = await command.exited;
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 1,
    stdout: '',
    lines: [expect.stringMatching(message)],
  });
}

test('--help names the commands and the settings', async () => {
  const { code, stdout } = await strum(['--help']).exited;
  expect([code, stdout]).toEqual([0, expect.stringMatching(/demo.*serve.*api.*worker.*DATABASE_URL/s)]);
});

test.each([
  [['serve', '--sandbox', '2025-02-30'], {}, /--sandbox.*must be a real day/],
  [['serve', '--port', '70000'], {}, /--port.*1 to 65535/],
  [['serve'], { DATABASE_URL: 'mysql://x' }, /^strum: DATABASE_URL must look like postgres/],
  [['serve'], { STRUM_TRUST_PROXY: 'anyone' }, /^strum: STRUM_TRUST_PROXY must be addresses/],
  [['reset-password', '--data', 'no-such-folder'], {}, /no-such-folder holds no database/],
  [['worker'], {}, /needs DATABASE_URL and TEMPORAL_ADDRESS/],
])('%j with %j is refused in one line', (args, settings, message) => expectOneLine(strum(args, settings), message));

test('a taken port is one line', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  await expectOneLine(
    strum(['serve', '--data', scratchFolder(), '--port', server.address().port]),
    /Port \d+ is taken/,
  );
});

describe.runIf(process.platform === 'linux')('with embedded servers', () => {
  test('a server that will not start is one line, and the other is stopped', async () => {
    const folder = scratchFolder();
    const command = strum(['serve', '--data', folder, '--port', await freePort()], {
      STRUM_TEMPORAL_BIN: '/no/such/temporal',
    });
    await expectOneLine(command, /^strum: Temporal would not start: .*ENOENT/);
    expect(processesOf(folder)).toEqual([]);
  });

  test('the data folder is locked, outlives Ctrl-C and SIGKILL, lets an admin back in, and leaves no process', async () => {
    const [folder, port] = [scratchFolder(), await freePort()];
    const serve = (onPort) =>
      strum(['serve', '--sandbox', '2025-03-03', '--data', folder, '--port', onPort], { STRUM_API_TOKEN: TOKEN });
    const reset = async () => {
      const { code, stdout } = await strum(['reset-password', '--data', folder]).exited;
      expect(code).toBe(0);
      return passwordIn(stdout);
    };
    const first = serve(port);
    const firstPassword = passwordIn(await first.ready());
    expect(await signInAt(port, 'admin', firstPassword)).toMatchObject(NEW_ADMIN);
    expect(statSync(join(folder, 'first-password')).mode & 0o777).toBe(0o600);
    await expectOneLine(serve(await freePort()), /The data folder .* is in use by process/);
    const { id } = await call(port, '/contracts', applicationFor('delekta-8', '2025-03-03'));
    await call(port, '/clock', { date: '2025-03-04' });
    expect(processesOf(folder).length).toBeGreaterThan(2);
    expect([await first.stop('SIGINT'), processesOf(folder)]).toMatchObject([{ code: 0, stderr: '' }, []]);

    const second = serve(port);
    expect(await second.ready()).toMatch(new RegExp(`stands at 2025-03-04.*${firstPassword}`, 's'));
    expect(await signInAt(port, 'admin', await reset())).toMatchObject(NEW_ADMIN);
    expect(await signInAt(port, 'admin', firstPassword)).toBeUndefined();
    await second.stop('SIGKILL');
    await expect.poll(() => processesOf(folder), { timeout: 30_000 }).toEqual([]);

    const setWhileStopped = await reset();
    expect(processesOf(folder)).toEqual([]);

    const third = serve(port);
    expect([passwordIn(await third.ready()), existsSync(join(folder, 'first-password'))]).toEqual([undefined, false]);
    expect(await signInAt(port, 'admin', setWhileStopped)).toMatchObject(NEW_ADMIN);
    await call(port, '/clock', { date: '2025-03-07' });
    expect(await call(port, `/contracts/${id}/notifications`)).toMatchObject([
      { kind: 'application-received' },
      { kind: 'accepted' },
    ]);
    await third.stop();
    await expectOneLine(strum(['demo', '--data', folder, '--port', port]), /holds data that is not a demo's/);
  });
});

test('the API and a worker run apart, on external servers, and may start at once on a new database', async () => {
  const [settings, port] = [await newInstallation({ isEmpty: true }), await freePort()];
  const sandbox = ['--sandbox', '2025-03-03'];
  const [announced] = await Promise.all([
    strum(['api', '--port', port, ...sandbox], settings).ready(),
    strum(['worker', ...sandbox], settings).ready(),
  ]);
  const { id } = await call(port, '/contracts', applicationFor('delekta-8', '2025-03-03'));
  await call(port, '/clock', { date: '2025-03-07' });
  expect(await call(port, `/contracts/${id}/notifications`)).toMatchObject([
    { kind: 'application-received', createdOn: '2025-03-03' },
    { kind: 'accepted', createdOn: '2025-03-07' },
  ]);
  expect(await signInAt(port, 'admin', passwordIn(announced))).toMatchObject(NEW_ADMIN);

  const olena = { name: 'Олена Зразкова', role: 'admin' };
  const added = await call(port, '/users', { ...olena, login: 'olena' });
  await call(port, `/users/${added.id}`, { ...olena, disabled: true }, 'PUT');
  const reset = (login) => strum(['reset-password', '--login', login], settings);
  const [{ stdout }] = await Promise.all([
    reset('Olena').exited,
    expectOneLine(reset('nobody'), /There is no user "nobody". The admins are (admin, olena|olena, admin)\./),
  ]);
  expect(await signInAt(port, 'olena', passwordIn(stdout))).toMatchObject(NEW_ADMIN);
  expect((await call(port, '/audit?q=password-reset')).data).toMatchObject([
    { actorKind: 'command', subject: 'olena' },
  ]);
});

test('a database on the real clock never becomes a sandbox', async () => {
  const settings = await newInstallation();
  const worker = strum(['worker'], settings);
  expect(await worker.ready()).toContain('on the real clock');
  await expectOneLine(strum(['worker', '--sandbox', '2025-03-03'], settings), /cannot become a sandbox/);
});

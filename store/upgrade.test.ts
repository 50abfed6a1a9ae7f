import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Kysely, Migrator, PostgresDialect, sql } from 'kysely';
import { afterAll, describe, expect, test } from 'vitest';
import { howToSignIn } from '../cli/first-admin.ts';
import { contentsOf } from '../test/database.ts';
import { mailServer } from '../test/mail-server.ts';
import { LiveBooks, newInstallation } from '../test/office/live-books.ts';
import { signIn } from '../test/office/staff.ts';
import { createPool } from './connect.ts';

async function restore(url, saved) {
  const migrations = {};
  for (const { name } of JSON.parse(saved.tables.kysely_migration))
    migrations[name] = await import(`./migrations/${name}.ts`);
  const database = new Kysely({ dialect: new PostgresDialect({ pool: createPool(url) }) });
  await new Migrator({ db: database, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  await database.transaction().execute(async (db) => {
    // Turns off the foreign keys and triggers, so that tables can be filled in any order.
    await sql`set local session_replication_role = replica`.execute(db);
    for (const [name, rows] of Object.entries(saved.tables)) {
      const table = sql.table(name);
      await sql`delete from ${table}`.execute(db);
      await sql`insert into ${table} overriding system value select * from json_populate_recordset(null::${table}, ${rows})`.execute(
        db,
      );
    }
    if (saved.tables.audit_log) await sql`select setval('audit_log_id_seq', max(id)) from audit_log`.execute(db);
    await sql`select setval('record_seq', ${saved.recordSeq})`.execute(db);
  });
  await database.destroy();
}

const mail = await mailServer(afterAll);

/** Made by `test/save-database.long.ts`, which tells their story. */
describe.each(readdirSync('test/databases'))('the database %s', async (name) => {
  const saved = JSON.parse(gunzipSync(readFileSync(`test/databases/${name}`)));
  const settings = { ...(await newInstallation()), ...mail.settings };
  await restore(settings.DATABASE_URL, saved);
  const books = await LiveBooks.open({}, { settings, hasWorker: false });
  afterAll(() => books.close());
  const rowsOf = async (path) => (await books.call('GET', path)).data;

  test('every route of the release is still there, and says all that it said', async () => {
    expect(await books.routes()).toEqual(expect.arrayContaining(saved.routes));
    for (const [path, reply] of Object.entries(saved.replies))
      expect(await books.call('GET', path), path).toMatchObject(reply);
  });

  test.skipIf(saved.replies['/consumers'])(
    'a consumer has each contact from the latest application that gave it',
    async () => {
      expect(await rowsOf('/consumers?q=млин')).toMatchObject([
        { name: 'ТОВ «Давній млин»', email: 'new@example.com', phone: '+380000000001', contracts: 2 },
      ]);
    },
  );

  test('deadlines and cancelled advances are listed before any workflow has run', async () => {
    expect(await rowsOf('/deadlines?on=2025-05-09')).toMatchObject([
      { contractNumber: '1', kind: 'payment-due', amount: '600.00' },
    ]);
    expect(await rowsOf('/invoices?state=cancelled')).toMatchObject([{ contractNumber: '2', month: '2025-05' }]);
  });

  test('open tasks gain their Ukrainian from the workflows, which add nothing to the record', async () => {
    const open = await rowsOf('/tasks?status=open');
    expect(open.map(({ kind }) => kind).sort()).toEqual(['exit-fee', 'missing-data']);
    await books.startWorker();
    await books.moveTo('2025-05-02');
    expect(await rowsOf('/tasks?status=open')).toMatchObject(
      open.map(({ id }) => ({ id, text: { uk: expect.stringMatching(/^\p{Script=Cyrillic}/u) } })),
    );
    const now = await contentsOf(books.store.db);
    for (const table of ['contracts', 'contract_events', 'invoices', 'payments', 'volume_records']) {
      expect(new Set(JSON.parse(now[table])), table).toEqual(new Set(JSON.parse(saved.tables[table])));
    }
  });

  test('its messages stand as they were, are shown in words and not sent, and only a deadline that is new adds one', async () => {
    const before = JSON.parse(saved.tables.notifications);
    const now = JSON.parse((await contentsOf(books.store.db)).notifications).sort((a, b) => a.seq - b.seq);
    expect(new Set(now.slice(0, before.length))).toEqual(
      new Set(before.map((row) => ({ ...row, audience: 'consumer' }))),
    );
    const added = now.slice(before.length).filter(({ audience }) => audience === 'consumer');
    expect(added.map(({ kind }) => kind).sort()).toEqual(['act-to-sign', 'readings-due']);
    const past = (await rowsOf('/messages?order=asc&perPage=200')).slice(0, before.length);
    expect(past).toMatchObject(
      before.map(() => ({
        subject: { uk: expect.any(String) },
        deliveries: [{ status: 'not-sent' }, { status: 'shown' }],
      })),
    );
    expect(mail.offered.filter(({ messageId }) => before.some(({ id }) => messageId.includes(id)))).toEqual([]);
  });

  test('billing goes on from the last invoice number', async () => {
    await books.moveTo('2025-05-10');
    const number = String(JSON.parse(saved.tables.invoices).length + 1);
    expect((await rowsOf('/invoices'))[0]).toMatchObject({
      number,
      contractNumber: '1',
      month: '2025-06',
      total: '6000.00',
    });
  });

  test('the first start makes an admin', async () => {
    const [, password] = /one-time password (\S+)/.exec(await howToSignIn(books.store, {}));
    expect((await signIn(books, 'admin', password)).reply.json().user).toMatchObject({
      role: 'admin',
      mustChangePassword: true,
    });
  });
});

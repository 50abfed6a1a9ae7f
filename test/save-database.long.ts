import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { madeUpEdrpou } from '../cli/demo/made-up.ts';
import { contentsOf } from './database.ts';
import { liveOffice } from './office/live-books.ts';

const name = process.env.STRUM_SAVE_DATABASE;

/** Run on a release, for `store/upgrade.test.ts`: STRUM_SAVE_DATABASE=009 npx vitest run --project long save-database */
test.runIf(name)('a small portfolio is saved, with what the API says of it', async () => {
  const office = await (await liveOffice('2025-03-03', onTestFinished)).flatMarket(4);
  const { books } = office;
  const consumer = { name: 'ТОВ «Давній млин»', code: madeUpEdrpou(501), kind: 'business' };
  const contacts = { email: 'old@example.com', phone: '+380000000001' };
  const paying = await office.join('tsukrovyk-4', { number: '1', months: 3, consumer: { ...consumer, ...contacts } });
  await office.on('2025-03-04');
  const renamed = { ...consumer, name: 'ТОВ «Новий млин»', email: 'new@example.com' };
  const owing = await office.join('tsukrovyk-4', { number: '2', months: 3, consumer: renamed });
  await office.join('delekta-8', { number: '3', facts: { protectedConsumer: true } });
  await office.on('2025-03-12');
  await paying.pay('6000.00');
  await owing.reverse(await owing.pay('6000.00'));
  await office.on('2025-04-11');
  await owing.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-30' });
  await paying.pay('6000.00');
  await office.on('2025-05-02');
  await paying.read('2025-04', '1000');

  await books.call('PUT', '/supplier', {
    details: { name: 'ТОВ «Давній струм»', code: madeUpEdrpou(502) },
    basedOn: 0,
  });
  await books.call('POST', '/tokens', { name: 'Bank feed', role: 'operator' });

  const { data } = await books.call('GET', '/contracts');
  const parts = ['', '/events', '/invoices', '/payments', '/periods', '/notifications', '/sanctions', '/statement'];
  const invoices = (await paying.invoices()).map(({ id }) => `/invoices/${id}`);
  const paths = data.flatMap(({ id }) => parts.map((part) => `/contracts/${id}${part}`));
  const replies = {};
  const lists = ['/contracts', '/consumers', '/invoices', '/payments', '/tasks', '/tokens', '/audit'];
  for (const path of [
    ...lists,
    '/installation',
    '/supplier',
    '/offers',
    '/series',
    '/calendar',
    ...invoices,
    ...paths,
  ]) {
    replies[path] = await books.call('GET', path);
  }
  const routes = Object.entries((await books.call('GET', '/openapi.json')).paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  const { rows } = await sql`select last_value from record_seq`.execute(books.store.db);
  const saved = { tables: await contentsOf(books.store.db), recordSeq: rows[0].lastValue, routes, replies };
  expect(data.map(({ status }) => status)).toEqual(['active', 'ended', 'rejected']);
  mkdirSync('test/databases', { recursive: true });
  writeFileSync(`test/databases/${name}.json.gz`, gzipSync(JSON.stringify(saved), { level: 9 }));
});

import { sql } from 'kysely';
import { afterAll, describe, expect, test } from 'vitest';
import { madeUpEic } from '../cli/demo/made-up.ts';
import { liveOffice, TOKEN } from '../test/office/live-books.ts';
import { applicationFor, hours, tooLate } from '../test/office/office.ts';
import { documentOf, words } from '../test/shipped.ts';

const NOBODY = '00000000-0000-4000-8000-000000000000';
const TODAY = '2025-05-02';

const office = await (await liveOffice('2025-03-03', afterAll)).flatMarket(6);
const { books } = office;
const file = await office.join('tsukrovyk-4', { months: 3 });
await office.on(TODAY);

const application = (more) => ({ ...applicationFor('delekta-8', TODAY), ...more });
const payment = (more) => ({ contractId: file.id, reference: 'bank', paidOn: TODAY, amount: '10.00', ...more });
const statusesOf = async (replies) => (await Promise.all(replies)).map(({ statusCode }) => statusCode).sort();

async function rowCounts() {
  const tables = [
    'contracts',
    'consumers',
    'contract_events',
    'volume_records',
    'payments',
    'series_values',
    'site_holds',
  ];
  return Promise.all(
    tables.map(async (table) => (await sql`select count(*) from ${sql.table(table)}`.execute(books.store.db)).rows),
  );
}

test('every route in the OpenAPI document needs the token, but /health', async () => {
  const { paths } = await books.call('GET', '/openapi.json');
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method, path]),
  );
  expect(routes.length).toBeGreaterThan(30);
  for (const [method, path] of [
    ...routes,
    ['get', '/api/openapi.json'],
    ['get', '/api/nothing'],
    ['get', '/%61pi/contracts'],
  ]) {
    for (const headers of [{}, { authorization: 'Bearer wrong' }]) {
      const { statusCode } = await books.app.inject({ method, url: path.replace(/\{\w+\}/g, NOBODY), headers });
      expect([method, path, statusCode]).toEqual([method, path, path === '/health' ? 200 : 401]);
    }
  }
});

test('every reference in the OpenAPI document resolves, and the offer schema is published', async () => {
  const document = await books.call('GET', '/openapi.json');
  const names = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(([, ref]) =>
    ref.replace('#/components/schemas/', ''),
  );
  expect(names.filter((name) => !document.components.schemas[name])).toEqual([]);
  expect(JSON.stringify(await books.call('GET', '/offer-schema.json'))).toContain('"finalPrice"');
});

describe('bad input is refused by its field, and nothing is written', () => {
  const period = (month, what) => `/contracts/{id}/periods/${month}/${what}`;
  const deep = Array.from({ length: 60 }).reduce((inner) => ({ not: inner }), {});
  test.each([
    ['POST', '/payments', () => payment({ amount: 10 }), 422, /^amount: must be a number in quotes/],
    ['POST', '/payments', () => payment({ amount: '10.005' }), 422, /^amount: .*2 after it/],
    ['POST', '/payments', () => payment({ amount: undefined }), 422, /^amount: is required/],
    ['POST', '/payments', () => payment({ paidOn: '2025-02-30' }), 422, /^paidOn: must be a real day/],
    ['POST', '/payments', () => payment({ reference: 'a\u0000b' }), 422, /^reference: must not hold control/],
    ['POST', '/payments', () => payment({ contractId: NOBODY }), 422, /^contractId: /],
    ['POST', '/payments', () => payment({ invoiceId: NOBODY }), 422, /^invoiceId: /],
    ['POST', '/payments', () => payment({ ammount: '1' }), 422, /^ammount: is not a known field/],
    ['POST', '/payments', () => [], 422, /^body: must be a JSON object/],
    ['POST', `/payments/${NOBODY}/reversal`, () => ({ reason: 'Wrong' }), 404, /no payment/],
    [
      'POST',
      '/contracts',
      () => application({ sites: [{ eic: '62Z000000000000X', permittedKw: '1' }] }),
      422,
      /^sites\[0\]\.eic: is not an EIC/,
    ],
    [
      'POST',
      '/contracts',
      () => application({ consumer: { name: 'Зразок', code: '44382157', kind: 'business' } }),
      422,
      /^consumer\.code: /,
    ],
    [
      'POST',
      '/contracts',
      () => application({ declared: { '2025-13': '1' } }),
      422,
      /^declared\.2025-13: must be a month/,
    ],
    [
      'POST',
      '/contracts',
      () => application({ facts: { ownsSite: null } }),
      422,
      /^facts\.ownsSite: must be true, false/,
    ],
    [
      'POST',
      '/contracts',
      async () => application({ number: (await file.view()).number }),
      409,
      /^number: another contract/,
    ],
    [
      'POST',
      '/contracts',
      async () => application({ sites: (await file.dossier()).contract.application.sites }),
      409,
      /^sites: .* with no end fixed/,
    ],
    ['POST', '/contracts/{id}/events', () => ({ type: 'vanished' }), 422, /^type: must be one of facts-updated, /],
    [
      'POST',
      '/contracts/{id}/events',
      () => ({ type: 'consumer-notice', reason: 'leave' }),
      422,
      /^endsOn: is required/,
    ],
    ['POST', '/contracts/not-an-id/events', () => ({ type: 'breach-cured' }), 404, /^id: /],
    ['PUT', period('2025-4', 'declared'), () => ({ kwh: '1' }), 422, /^month: must be a month/],
    ['PUT', period('2025-06', 'declared'), () => ({ kwh: '-1' }), 422, /^kwh: .*not below zero/],
    ['PUT', period('2025-03', 'consumption'), () => ({ kwh: '1' }), 422, /^month: supply starts on 2025-04-01/],
    ['PUT', period('2025-04', 'consumption'), () => ({}), 422, /either "kwh" or "days"/],
    ['PUT', period('2025-04', 'inputs'), () => ({ purchaseCost: '1' }), 422, /^purchaseCost: is not asked for/],
    [
      'PUT',
      period('2025-10', 'plan'),
      () => ({ days: [{ date: '2025-10-26', values: new Array(24).fill('1') }] }),
      422,
      /^days\[0\]\.values: 2025-10-26 has 25 hours, but 24/,
    ],
    [
      'POST',
      '/series/day-ahead',
      () => ({ days: [...hours('2025-04', 1), { date: '2025-05-01', values: ['1'] }] }),
      422,
      /^days\[30\]/,
    ],
    [
      'POST',
      '/series/dayahead',
      () => ({ values: [{ month: '2025-04', value: '1' }] }),
      404,
      /The series are .*day-ahead/,
    ],
    ['POST', '/clock', () => ({ date: '2025-05-01' }), 409, /^date: the clock never goes back/],
    [
      'POST',
      '/offers',
      () => ({
        document: { ...documentOf('delekta-8'), finalPrice: { text: words, steps: [{ name: 'price', formula: 5 }] } },
        basedOn: 1,
        reason: 'A test',
      }),
      422,
      /^document\.finalPrice\.steps\[0\]\.formula: must be a text/,
    ],
    ['POST', '/offers', () => deep, 422, /nested over 40 deep/],
    ['GET', '/contracts?sort=1;drop', () => undefined, 422, /^sort: must be one of number, /],
    ['GET', `/contracts/${NOBODY}/tasks`, () => undefined, 404, /no contract/],
  ])('%s %s (%#)', async (method, path, body, status, message) => {
    const before = await rowCounts();
    const reply = await books.send(method, path.replace('{id}', file.id), await body());
    expect([reply.statusCode, reply.json().message]).toEqual([status, expect.stringMatching(message)]);
    expect(await rowCounts()).toEqual(before);
  });

  test.each(
    [
      ['application/json', '{"date":', 400, /not valid JSON/],
      ['text/plain', '{}', 415, /Content-Type: application\/json/],
      ['application/json', `"${'x'.repeat(9 * 2 ** 20)}"`, 413, /over 8 MiB/],
    ].map((row) => [row[2], ...row]),
  )('a body that cannot be read gets %i', async (_, type, payload, status, message) => {
    const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': type };
    const reply = await books.app.inject({ method: 'POST', url: '/api/clock', headers, payload });
    expect([reply.statusCode, reply.json().message]).toEqual([status, expect.stringMatching(message)]);
  });
});

describe('requests that race', () => {
  test('one payment sent five times at once is one payment, and other content under its reference is refused', async () => {
    expect(await statusesOf(Array.from({ length: 5 }, () => books.send('POST', '/payments', payment())))).toEqual([
      200, 200, 200, 200, 201,
    ]);
    await expect(books.call('POST', '/payments', payment({ amount: '10.01' }))).rejects.toMatchObject({
      ...tooLate,
      field: 'reference',
    });
    const [{ id }, ...others] = await books.call('GET', `/contracts/${file.id}/payments`);
    expect(others).toEqual([]);
    expect(
      await statusesOf([1, 2].map(() => books.send('POST', `/payments/${id}/reversal`, { reason: 'Wrong' }))),
    ).toEqual([200, 409]);
  });

  test('of four applications for one site, one wins', async () => {
    const sites = [{ eic: madeUpEic(7001), permittedKw: '5' }];
    expect(await statusesOf([1, 2, 3, 4].map(() => books.send('POST', '/contracts', application({ sites }))))).toEqual([
      201, 409, 409, 409,
    ]);
  });
});

test('a site is free after the end that a notice fixes, and that notice can then not be withdrawn', async () => {
  const { sites } = (await file.dossier()).contract.application;
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-07-31' });
  await expect(office.join('delekta-8', { sites, supplyFrom: '2025-07-31' })).rejects.toMatchObject(tooLate);
  const next = await office.join('delekta-8', { sites, supplyFrom: '2025-08-01' });
  await expect(file.record('notice-withdrawn')).rejects.toMatchObject({ ...tooLate, field: 'sites' });
  await next.record('rejected', { reason: 'Changed their mind' });
  await file.record('notice-withdrawn');
  expect((await file.view()).status).toBe('active');
});

test('the list of contracts agrees with the replayed account', async () => {
  const { data, total } = await books.call('GET', '/contracts?status=active&sort=overdue&order=desc');
  const { debt, overdue, credit } = await file.view();
  expect([total, overdue]).toEqual([1, '12078.24']);
  expect(data).toMatchObject([{ id: file.id, debt, overdue, credit }]);
});

test('a changed series lists the settled periods that it touches, until they are re-billed', async () => {
  const touched = () => books.call('GET', '/rebillings?month=2025-04');
  const enter = (from, value) => books.call('POST', '/series/transmission-tariff', { values: [{ from, value }] });
  await file.read('2025-04', '1000');
  expect([await enter('2025-04-01', '400.0'), await enter('2025-05-15', '900'), await touched()]).toMatchObject([
    { same: 1 },
    { added: 1 },
    [],
  ]);
  expect(await enter('2025-04-01', '500')).toMatchObject({ changed: 1 });
  const [preview] = await touched();
  expect(preview).toMatchObject({ contractId: file.id, invoices: [{ kind: 'correction', total: '120.00' }] });
  await file.record('rebilling-confirmed', { month: '2025-04', revision: preview.revision });
  expect([await file.invoices('correction'), await touched()]).toMatchObject([[{ total: '120.00' }], []]);
});

test('an issued invoice and a published offer cannot be changed, even by SQL', async () => {
  for (const statement of [
    sql`update invoices set issued_on = '2025-01-01'`,
    sql`delete from payments`,
    sql`update offer_versions set reason = ''`,
  ]) {
    await expect(statement.execute(books.store.db)).rejects.toThrow(/only ever added/);
  }
});

test('a day off in the calendar moves a deadline that is yet to be fixed', async () => {
  await books.call('PUT', '/calendar/2025-05-05', { working: false, name: 'A day off, for a test' });
  expect((await (await office.join('delekta-8')).view()).checkEndsOn).toBe('2025-05-08');
});

test('a rate is provisional past its confirmed day, until an admin confirms it', async () => {
  const calculate = () =>
    books.call('POST', '/calculators/sanctions', { amount: '100.00', dueOn: '2026-11-01', through: '2026-11-20' });
  expect((await calculate()).provisional).toBe(true);
  await books.call('POST', '/series/nbu-rate', { confirmedThrough: '2026-11-30' });
  expect((await calculate()).provisional).toBe(false);
});

test("the admin is asked about resolution 332 until a lawyer's decision is recorded", async () => {
  const asked = async () => (await books.call('GET', '/installation')).undecidedSuspensions.map(({ id }) => id);
  const penalty = async () => (await books.call('GET', `/contracts/${file.id}/sanctions?through=2025-03-19`)).penalty;
  expect([await asked(), await penalty()]).toEqual([['resolution-332'], '10.19']);
  const suspension = {
    id: 'subsidy',
    text: words,
    source: 'A test',
    kinds: ['penalty'],
    contractId: file.id,
    to: '2025-03-18',
    state: 'on',
  };
  await books.call('POST', '/law/suspensions', suspension);
  expect(await penalty()).toBe('5.10');
  await books.call('POST', '/law/suspensions/resolution-332/decision', {
    state: 'on',
    decision: 'It covers consumers.',
  });
  expect([await asked(), await penalty()]).toEqual([[], '0.00']);
});

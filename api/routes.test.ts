import { sql } from 'kysely';
import { afterAll, describe, expect, test } from 'vitest';
import { madeUpEic } from '../cli/demo/made-up.ts';
import { scenarioInMay } from '../test/scenario/in-may.ts';
import { tooLate } from '../test/scenario/scenario.ts';
import { words } from '../test/shipped.ts';

const { scenario, driver, file, application, payment } = await scenarioInMay(afterAll);
const statusesOf = async (replies) => (await Promise.all(replies)).map(({ statusCode }) => statusCode).sort();

describe('requests that race', () => {
  test('one payment sent five times at once is one payment, and other content under its reference is refused', async () => {
    expect(await statusesOf(Array.from({ length: 5 }, () => driver.send('POST', '/payments', payment())))).toEqual([
      200, 200, 200, 200, 201,
    ]);
    await expect(driver.call('POST', '/payments', payment({ amount: '10.01' }))).rejects.toMatchObject({
      ...tooLate,
      field: 'reference',
    });
    const [{ id }, ...others] = await driver.call('GET', `/contracts/${file.id}/payments`);
    expect(others).toEqual([]);
    expect(
      await statusesOf([1, 2].map(() => driver.send('POST', `/payments/${id}/reversal`, { reason: 'Wrong' }))),
    ).toEqual([200, 409]);
  });

  test('of four applications for one site, one wins', async () => {
    const sites = [{ eic: madeUpEic(7001), permittedKw: '5' }];
    expect(await statusesOf([1, 2, 3, 4].map(() => driver.send('POST', '/contracts', application({ sites }))))).toEqual(
      [201, 409, 409, 409],
    );
  });
});

test('a site is free after the end that a notice fixes, and that notice can then not be withdrawn', async () => {
  const { sites } = (await file.state()).contract.application;
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-07-31' });
  await expect(scenario.join('delekta-8', { sites, supplyFrom: '2025-07-31' })).rejects.toMatchObject(tooLate);
  const next = await scenario.join('delekta-8', { sites, supplyFrom: '2025-08-01' });
  await expect(file.record('notice-withdrawn')).rejects.toMatchObject({ ...tooLate, field: 'sites' });
  await next.record('rejected', { reason: 'Changed their mind' });
  await file.record('notice-withdrawn');
  expect((await file.view()).status).toBe('active');
});

test('the list of contracts agrees with the replayed account', async () => {
  const { data, total } = await driver.call('GET', '/contracts?status=active&sort=overdue&order=desc');
  const { debt, overdue, credit } = await file.view();
  expect([total, overdue]).toEqual([1, '12078.24']);
  expect(data).toMatchObject([{ id: file.id, debt, overdue, credit }]);
});

test('a changed series lists the settled periods that it touches, until they are re-billed', async () => {
  const touched = () => driver.call('GET', '/rebillings?month=2025-04');
  const enter = (from, value) => driver.call('POST', '/series/transmission-tariff', { values: [{ from, value }] });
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
    await expect(statement.execute(driver.store.db)).rejects.toThrow(/only ever added/);
  }
});

test('a day off in the calendar moves a deadline that is yet to be fixed', async () => {
  await driver.call('PUT', '/calendar/2025-05-05', { working: false, name: 'A day off, for a test' });
  expect((await (await scenario.join('delekta-8')).view()).checkEndsOn).toBe('2025-05-08');
});

test('a rate is provisional past its confirmed day, until an admin confirms it', async () => {
  const calculate = () =>
    driver.call('POST', '/calculators/sanctions', { amount: '100.00', dueOn: '2026-11-01', through: '2026-11-20' });
  expect((await calculate()).provisional).toBe(true);
  await driver.call('POST', '/series/nbu-rate', { confirmedThrough: '2026-11-30' });
  expect((await calculate()).provisional).toBe(false);
});

test("the admin is asked about resolution 332 until a lawyer's decision is recorded", async () => {
  const asked = async () => (await driver.call('GET', '/installation')).undecidedSuspensions.map(({ id }) => id);
  const penalty = async () => (await driver.call('GET', `/contracts/${file.id}/sanctions?through=2025-03-19`)).penalty;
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
  await driver.call('POST', '/law/suspensions', suspension);
  expect(await penalty()).toBe('5.10');
  await driver.call('POST', '/law/suspensions/resolution-332/decision', {
    state: 'on',
    decision: 'It covers consumers.',
  });
  expect([await asked(), await penalty()]).toEqual([[], '0.00']);
});

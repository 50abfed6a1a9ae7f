import { expect, test } from 'vitest';
import { inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { historyOf } from '../../contract/timeline.ts';

const leave = (file, endsOn) => file.record('consumer-notice', { reason: 'leave', endsOn });

test.each([
  ['tsukrovyk-4', 'active', '2026-12-31', ['2026-01-01']],
  ['solipower', 'active', '2026-12-31', ['2026-01-01']],
  ['delekta-8', 'ended', '2025-12-31', []],
  ['dniproazot-2', 'ended', '2025-12-31', []],
  ['ternogaz-1', 'active', null, []],
])('after its current term %s is %s, and no earlier prolongation is told of', async (offer, status, endsOn, told) => {
  const scenario = await inMemoryScenario('2025-12-01');
  const file = await scenario.takeOver(offer, { firstMonth: '2025-12' });
  await scenario.on('2026-01-01');
  expect(await file.view()).toMatchObject({ status, endsOn });
  expect([await file.told('prolonged'), await file.told('term-ending')]).toEqual([told, []]);
});

test('the end of the term is warned of if that day is still ahead', async () => {
  const scenario = await inMemoryScenario('2025-11-03');
  const file = await scenario.takeOver('solipower', { firstMonth: '2025-11' });
  await scenario.on('2025-11-20');
  expect(await file.told('term-ending')).toEqual(['2025-11-16']);
});

test('its history starts with the real start of supply, and has no application', async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.takeOver('tsukrovyk-4', { firstMonth: '2025-04', signedOn: '2022-05-20' });
  expect(historyOf(await file.state()).map(({ on, type }) => `${on} ${type}`)).toEqual([
    '2022-06-15 supply-started',
    '2025-04-02 taken-over',
  ]);
  expect((await file.view()).effectiveFrom).toBe('2022-05-21');
});

test("Tsukrovyk's exit fee in the first month is the cost of the old system's last", async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.takeOver('tsukrovyk-4', { firstMonth: '2025-04', lastTotal: '7100.50' });
  await leave(file, '2025-04-08');
  await scenario.on('2025-04-09');
  expect(await file.invoices('exit-fee')).toMatchObject([{ total: '7100.50', issuedOn: '2025-04-09' }]);
});

test.each([
  ['tsukrovyk-4', '2025-03', 'total'],
  ['ternogaz-1', '2025-04', 'unpaidAdvance'],
])('the exit fee of %s waits for what only the old system knows', async (offer, month, figure) => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.takeOver(offer, { firstMonth: '2025-04' });
  await leave(file, '2025-04-08');
  await scenario.on('2025-04-09');
  expect(await file.invoices('exit-fee')).toEqual([]);
  expect(await file.tasks('missing-data')).toContain(`opening:${figure}@${month}`);
  await file.record('opening-figures-given', { month, [figure]: '900' });
  expect(await file.invoices('exit-fee')).toMatchObject([{ total: '900.00' }]);
});

test('a supply that started in the first month has no earlier cost, and so no exit fee', async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.takeOver('tsukrovyk-4', { firstMonth: '2025-04' }, { supplyFrom: '2025-04-01' });
  await leave(file, '2025-04-08');
  await scenario.on('2025-04-09');
  await file.read('2025-04', '0');
  expect((await file.view()).status).toBe('closed');
});

test("the old system's figures are taken only for its own months", async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const give = (file, month, figures) => file.record('opening-figures-given', { month, ...figures });
  const file = await scenario.takeOver('tsukrovyk-4', { firstMonth: '2025-04' });
  await expect(give(await scenario.join('tsukrovyk-4'), '2025-03', { total: '1' })).rejects.toMatchObject(tooLate);
  await expect(give(file, '2025-05', { total: '1' })).rejects.toMatchObject(tooLate);
  await expect(give(file, '2025-03', {})).rejects.toMatchObject(wrong('price'));
  await leave(file, '2025-04-08');
  await expect(give(file, '2025-04', { total: '1' })).rejects.toMatchObject(wrong('total'));
});

test('a contract that ends before its first month opens none, and gives its credit back', async () => {
  const scenario = await inMemoryScenario('2025-02-20');
  const file = await scenario.takeOver('delekta-8', { firstMonth: '2025-04', credit: '50' });
  await leave(file, '2025-02-28');
  await scenario.on('2025-03-12');
  expect(await file.view()).toMatchObject({ status: 'ended', refundDue: '50.00' });
  await file.record('refund-paid', { amount: '50.00' });
  expect((await file.view()).status).toBe('closed');
  expect((await file.state()).contract.openedMonths).toEqual([]);
});

test('it can be void from a day before the takeover, back to the eve of its first month', async () => {
  const scenario = await inMemoryScenario('2025-04-10');
  const file = await scenario.takeOver('tsukrovyk-4', { firstMonth: '2025-04' });
  const voidOn = (endsOn) => file.record('voided', { cause: 'bankrupt', endsOn });
  await expect(voidOn('2025-03-30')).rejects.toMatchObject(wrong('endsOn'));
  await voidOn('2025-03-31');
  expect((await file.view()).status).toBe('closed');
});

import { afterAll, expect, test } from 'vitest';
import { madeUpEdrpou, madeUpIban } from '../../cli/demo/made-up.ts';
import { liveScenario } from '../../test/scenario/live-driver.ts';
import { tooLate, wrong } from '../../test/scenario/scenario.ts';

const scenario = await liveScenario('2025-03-03', afterAll, { hasWorker: false });
const { driver } = scenario;
const IBAN = madeUpIban(1);
const MISTYPED = `${IBAN.slice(0, -1)}2`;

/** One consumer, whose two applications differ in name and contacts. */
async function twoContracts(serial) {
  const identity = { code: madeUpEdrpou(serial), kind: 'business' };
  await scenario.join('delekta-8', { consumer: { ...identity, name: 'Перша', email: 'first@example.com' } });
  const consumer = { ...identity, name: 'Друга', email: 'second@example.com', phone: '+380000000002' };
  const { id } = await scenario.join('delekta-8', { consumer });
  const { consumerId } = await driver.call('GET', `/contracts/${id}`);
  const names = async () =>
    (await driver.call('GET', `/contracts?consumerId=${consumerId}`)).data.map((row) => row.consumerName);
  return { path: `/consumers/${consumerId}`, contract: `/contracts/${id}`, names };
}

test('a later application fills in the contacts that a consumer lacks, and overwrites none', async () => {
  const { path } = await twoContracts(601);
  expect((await driver.call('GET', path)).details).toEqual({
    name: 'Перша',
    email: 'first@example.com',
    phone: '+380000000002',
  });
  expect((await driver.call('GET', '/consumers?q=FIRST@example')).data).toMatchObject([
    { name: 'Перша', contracts: 2, debt: '0.00' },
  ]);
});

test('contracts show the consumer as they applied until the details are changed, and not merely saved', async () => {
  const { path, contract, names } = await twoContracts(602);
  const { revision } = await driver.call('PUT', path, {
    details: (await driver.call('GET', path)).details,
    basedOn: 0,
  });
  expect(await names()).toEqual(['Перша', 'Друга']);
  const edited = await driver.call('PUT', path, {
    details: { name: 'Третя', iban: IBAN.toLowerCase() },
    basedOn: revision,
  });
  expect([edited.details, await names()]).toEqual([{ name: 'Третя', iban: IBAN }, ['Третя', 'Третя']]);
  expect((await driver.call('GET', contract)).consumer).toEqual({
    name: 'Третя',
    code: madeUpEdrpou(602),
    kind: 'business',
  });
});

test.each([
  ['consumer', async () => (await twoContracts(603)).path, {}],
  ['supplier', () => '/supplier', { code: madeUpEdrpou(900) }],
])("of two edits of a %s's details one wins, and a mistyped IBAN is refused", async (_, pathOf, identity) => {
  const path = await pathOf();
  const edit = (details, basedOn) => driver.call('PUT', path, { details: { ...identity, ...details }, basedOn });
  const edits = await Promise.allSettled([edit({ name: 'Одна' }, 0), edit({ name: 'Інша' }, 0)]);
  const [won, lost] = edits.sort((a, b) => a.status.localeCompare(b.status));
  expect(lost.reason).toMatchObject({ ...tooLate, field: 'basedOn' });
  await expect(edit({ name: 'Одна', iban: MISTYPED }, 1)).rejects.toMatchObject(wrong('details.iban'));
  expect(await driver.call('GET', path)).toEqual({ ...won.value, revision: 1 });
});

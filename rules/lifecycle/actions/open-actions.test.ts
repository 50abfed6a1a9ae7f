import { expect, test } from 'vitest';
import { emptyScenario, inMemoryScenario } from '../../../test/scenario/scenario.ts';
import { firstDayOf, playLife, seedsUpTo } from '../../../test/simulation/life.ts';
import { openActions } from './open-actions.ts';

const openTo = async (driver, id) => openActions(await driver.state(id), (month) => driver.period(id, month), []);
const typesOf = async ({ driver, id }) => [...new Set((await openTo(driver, id)).map(({ type }) => type))].sort();
const choices = async ({ driver, id }, type, field) =>
  (await openTo(driver, id)).filter((action) => action.type === type).map((action) => action[field]);

test('an application can be rejected while it is checked, and given notice only after', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4');
  const amongThem = async () => (await typesOf(file)).filter((type) => ['rejected', 'consumer-notice'].includes(type));
  expect(await amongThem()).toEqual(['rejected']);
  await scenario.on('2025-03-07');
  expect(await amongThem()).toEqual(['consumer-notice']);
});

test('a rejected application takes nothing but a correction, and money that was sent anyway', async () => {
  const file = await (await inMemoryScenario('2025-03-03')).join('tsukrovyk-4', { facts: { ownUse: false } });
  expect(await typesOf(file)).toEqual(['application-corrected', 'payment']);
});

test('arrears are a ground for notice from the day after the due date', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4');
  await scenario.on('2025-03-17');
  expect(await choices(file, 'supplier-notice', 'ground')).toEqual(['no-benefit']);
  await scenario.on('2025-03-18');
  expect(await choices(file, 'supplier-notice', 'ground')).toEqual(['overdue', 'no-benefit']);
  expect(await choices(file, 'debt-written-off', 'amount')).toEqual(['6000.00']);
});

test('a volume is offered through the 13th of its month, and readings once the month has begun', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4', { months: 2 });
  await scenario.on('2025-04-13');
  expect((await choices(file, 'declared', 'month'))[0]).toBe('2025-04');
  await scenario.on('2025-04-14');
  expect((await choices(file, 'declared', 'month'))[0]).toBe('2025-05');
  expect(await choices(file, 'consumption', 'month')).toEqual(['2025-04']);
});

/** Allowed at any time, and offered only where they would mean something. */
const IDLE = ['refund-requested', 'sanctions-claimed', 'sanctions-waived', 'plan-spread', 'invoice-received'];
const WITHOUT_FIGURES = [
  'notice-withdrawn',
  'no-prolongation',
  'supply-restored',
  'exit-fee-charged',
  'supplier-notice',
];

test.each(seedsUpTo(5))(
  'in random life %i, all that is taken was offered, and what was offered is taken',
  async (seed) => {
    const scenario = emptyScenario(firstDayOf(seed));
    const { driver } = scenario;
    const record = driver.event.bind(driver);
    driver.event = async (id, body) => {
      const isOffered = (await openTo(driver, id)).some((action) =>
        ['type', 'month', 'ground', 'cause', 'offer', 'invoiceId', 'eventId'].every(
          (field) => action[field] === body[field],
        ),
      );
      await record(id, body).catch((refusal) => {
        if (WITHOUT_FIGURES.includes(body.type)) expect(isOffered, `${body.type}: ${refusal.message}`).toBe(false);
        throw refusal;
      });
      if (!IDLE.includes(body.type)) expect(isOffered, JSON.stringify(body)).toBe(true);
    };
    await playLife(scenario, seed, { redoEvery: 1000 });
  },
);

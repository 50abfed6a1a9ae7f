import { expect, test } from 'vitest';
import { madeUpEic } from '../../../cli/demo/made-up.ts';
import { hours, inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { variantOf } from '../../../test/shipped.ts';

async function runningOn(day, offer = 'tsukrovyk-4') {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join(offer, { months: 4 });
  await scenario.on(day);
  return [scenario, file];
}
const prices = async (file, kind) => (await file.invoices(kind)).map(({ price }) => price);

test('another offer must accept the consumer, and governs from the first period with no advance', async () => {
  const [scenario, file] = await runningOn('2025-04-12');
  await expect(
    file.record('offer-changed', { offer: 'solipower', parameters: { openingPrice: '5' } }),
  ).rejects.toMatchObject(wrong('offer'));
  await file.record('offer-changed', { offer: 'delekta-8' });
  await scenario.on('2025-05-31');
  expect(await file.view()).toMatchObject({ offer: 'tsukrovyk-4', endsOn: '2025-12-31' });
  await scenario.on('2025-06-01');
  await file.read('2025-05', '1000');
  expect([(await file.view()).offer, await prices(file, 'advance'), await prices(file, 'final')]).toEqual([
    'delekta-8',
    ['5.00000', '5.00000', '5.50000'],
    ['5.50000'],
  ]);
  await scenario.on('2026-01-01');
  expect((await file.view()).status).toBe('ended');
});

test.each([
  ['2025-04-11', ['5.50000', '9.00000']],
  ['2025-04-12', ['5.50000', '5.50000']],
])(
  'a version published on %s governs periods that start 20 days later, and leaves an issued advance alone',
  async (day, finals) => {
    const [scenario, file] = await runningOn(day);
    const nine = { steps: [{ name: 'price', formula: '9' }] };
    await scenario.publish(variantOf('tsukrovyk-4', { forecastPrice: nine, finalPrice: nine }), 1);
    await scenario.on('2025-06-02');
    for (const month of ['2025-04', '2025-05']) await file.read(month, '1000');
    expect([await file.told('terms-changed'), await prices(file, 'advance')]).toEqual([
      [day],
      ['5.00000', '5.00000', '9.00000'],
    ]);
    expect(await prices(file, 'final')).toEqual(finals);
  },
);

test("Delekta's fee can be changed by agreement, from a month that is not settled", async () => {
  const [, file] = await runningOn('2025-06-02', 'delekta-8');
  const settle = async (month) => {
    await file.inputs(month, { purchaseCost: '4000' });
    await file.read(month, '1000');
  };
  const change = (fromMonth) =>
    file.record('parameters-changed', { parameters: { feePercent: '2' }, fromMonth, reason: 'Agreed' });
  await settle('2025-04');
  await expect(change('2025-04')).rejects.toMatchObject(tooLate);
  await change('2025-05');
  await settle('2025-05');
  await settle('2025-04');
  expect([await prices(file, 'final'), await file.invoices('correction')]).toEqual([['4.20000', '4.08000'], []]);
});

test('a site is read only for its own days, and the last one cannot be removed', async () => {
  const [scenario, file] = await runningOn('2025-04-05');
  const [first, second] = [(await file.view()).sites[0].eic, madeUpEic(921)];
  await expect(file.record('site-removed', { eic: first, from: '2025-04-21' })).rejects.toMatchObject(tooLate);
  await file.record('site-added', { site: { eic: second, permittedKw: '5' }, from: '2025-04-11' });
  await file.record('site-removed', { eic: first, from: '2025-04-21' });
  await scenario.on('2025-06-02');
  await file.read('2025-04', hours('2025-04', 1), { eic: first });
  await file.read('2025-04', hours('2025-04', 10), { eic: second });
  await file.read('2025-05', '7');
  expect((await file.invoices('final')).map(({ kwh }) => kwh)).toEqual([String(20 * 24 + 20 * 240), '7']);
});

test('a volume above the limit of the new offer is cut to it', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('delekta-8', {
    sites: [{ eic: madeUpEic(922), permittedKw: '1' }],
    facts: { hourlyMetering: false },
  });
  await scenario.on('2025-03-08');
  await file.record('offer-changed', { offer: 'tsukrovyk-4' });
  await scenario.on('2025-03-10');
  expect(await file.invoices()).toMatchObject([{ kwh: '720', price: '5.00000' }]);
});

test('a change of offer that could only start after the end is refused', async () => {
  const [, file] = await runningOn('2025-04-02');
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-30' });
  await expect(file.record('offer-changed', { offer: 'delekta-8' })).rejects.toMatchObject(tooLate);
});

test('a consumer who is still being checked is told of a new version on the day it is published', async () => {
  const [scenario, file] = await runningOn('2025-03-04');
  await scenario.publish(variantOf('tsukrovyk-4', {}), 1);
  await scenario.on('2025-03-10');
  expect(await file.told('terms-changed')).toEqual(['2025-03-04']);
});

test('a new version cannot make a contract with an agreed end prolong itself', async () => {
  const [scenario, file] = await runningOn('2025-04-02', 'delekta-8');
  await scenario.publish(
    variantOf('delekta-8', { prolongation: { by: 'silence', forNext: 'year', noticeBy: 'term end' } }),
    1,
  );
  await scenario.on('2026-01-01');
  expect((await file.view()).status).toBe('ended');
});

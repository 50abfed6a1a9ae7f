import { expect, test } from 'vitest';
import { madeUpEic } from '../../../cli/demo/made-up.ts';
import { hours, inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { variantOf, words } from '../../../test/shipped.ts';

async function inApril(offer, day, year = '2025') {
  const scenario = await inMemoryScenario(`${year}-03-03`);
  const file = await scenario.join(offer);
  await scenario.on(`${year}-${day}`);
  return [scenario, file];
}

test.each([
  ['tsukrovyk-4', '04-13', '2025-04-14'],
  ['delekta-8', '04-14', '2025-04-15'],
  ['solipower', '04-30', '2025-05-01'],
  ['ternogaz-1', '03-25', '2025-03-26'],
])('%s takes a change of volume through %s', async (offer, lastDay, dayAfter) => {
  const [scenario, file] = await inApril(offer, lastDay);
  await file.declare('2025-04', '1100');
  await scenario.on(dayAfter);
  await expect(file.declare('2025-04', '1150')).rejects.toMatchObject(tooLate);
  expect(await file.invoices('adjustment')).toMatchObject([{ kwh: '100' }]);
});

test('Dniproazot takes no change once the advance is issued, by a figure or by a plan', async () => {
  const [scenario, file] = await inApril('dniproazot-2', '03-09', '2019');
  await file.declare('2019-04', '1100');
  await scenario.on('2019-03-10');
  await expect(file.declare('2019-04', '1000')).rejects.toMatchObject(tooLate);
  await expect(file.plan('2019-04', hours('2019-04', 1))).rejects.toMatchObject(tooLate);
});

test('Tsukrovyk allows 120% of the volume first declared, not of the last', async () => {
  const [, file] = await inApril('tsukrovyk-4', '04-02');
  await file.declare('2025-04', '1200');
  await expect(file.declare('2025-04', '1200.001')).rejects.toMatchObject(wrong('kwh'));
  expect(await file.invoices('adjustment')).toMatchObject([
    { price: '5.00000', total: '1200.00', instalments: [{ dueOn: '2025-04-09' }] },
  ]);
});

test("Solipower's increase has no 1.1, and a decrease undoes it at its own price first", async () => {
  const [, file] = await inApril('solipower', '04-02');
  await file.declare('2025-04', '1300');
  await file.declare('2025-04', '800');
  expect(await file.invoices('adjustment')).toMatchObject([
    { kwh: '300', price: '5.00000', total: '1800.00', instalments: [{ dueOn: '2025-04-07' }] },
    { kwh: '-300', price: '5.00000', total: '-1800.00', instalments: [] },
    { kwh: '-200', price: '5.50000', total: '-1320.00', instalments: [] },
  ]);
});

test.each([
  ['solipower', '04-16', '2025-04-17'],
  ['ternogaz-1', '04-10', '2025-04-11'],
])("%s takes the 17th's plan through %s, and bills the change", async (offer, lastDay, dayAfter) => {
  const [scenario, file] = await inApril(offer, '03-04');
  const seventeenth = (value) => hours('2025-04', value).slice(16, 17);
  await file.plan('2025-04', hours('2025-04', 1));
  await scenario.on(`2025-${lastDay}`);
  await file.plan('2025-04', seventeenth(2));
  await scenario.on(dayAfter);
  await expect(file.plan('2025-04', seventeenth(3))).rejects.toMatchObject(tooLate);
  expect(await file.invoices('adjustment')).toMatchObject([{ kwh: '24' }]);
});

test('Dniproazot bills each rise of the wholesale price on the day it comes into force, and no fall', async () => {
  const [scenario, file] = await inApril('dniproazot-2', '04-02', '2019');
  const moves = { '2019-04-08': '5200', '2019-04-12': '5100', '2019-04-23': '5250' };
  await scenario.series('wholesale-forecast', {
    values: Object.entries(moves).map(([from, value]) => ({ from, value })),
  });
  await scenario.on('2019-05-01');
  expect(await file.invoices('adjustment', '2019-04')).toMatchObject([
    { issuedOn: '2019-04-08', kwh: '1000', price: '0.20000', total: '240.00', instalments: [{ dueOn: '2019-04-22' }] },
    { issuedOn: '2019-04-23', price: '0.05000', total: '60.00', instalments: [{ dueOn: '2019-05-03' }] },
  ]);
});

test('a notice does not prorate a planned volume, and a change of plan under it is billed as any other', async () => {
  const [scenario, file] = await inApril('solipower', '03-04');
  await file.plan('2025-04', hours('2025-04', 1));
  await scenario.on('2025-04-02');
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-10' });
  await file.plan('2025-04', hours('2025-04', 2).slice(4, 5));
  await file.record('notice-withdrawn');
  expect(await file.invoices('adjustment')).toMatchObject([{ kwh: '24' }]);
});

test('an advance for a period cut short is topped up when the notice is withdrawn', async () => {
  const [scenario, file] = await inApril('solipower', '03-08');
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-10' });
  await file.plan('2025-04', hours('2025-04', 1));
  await scenario.on('2025-03-16');
  await file.record('notice-withdrawn');
  expect((await file.invoices()).map(({ kind, kwh }) => `${kind} ${kwh}`)).toEqual(['advance 240', 'adjustment 480']);
});

test('a mistyped rise is given back when its value is replaced', async () => {
  const [scenario, file] = await inApril('dniproazot-2', '04-05', '2019');
  for (const value of ['52000', '5200'])
    await scenario.series('wholesale-forecast', { values: [{ from: '2019-04-05', value }] });
  expect((await file.invoices('adjustment')).map(({ total }) => total)).toEqual(['56400.00', '-56160.00']);
});

test("a new version's forecast price and limit leave an issued advance alone", async () => {
  const [scenario, file] = await inApril('dniproazot-2', '03-11', '2019');
  const forecastPrice = { steps: [{ name: 'price', formula: 'wholesaleForecast * 1.1 / 1000' }] };
  const volume = { changeAfterAdvance: true, limits: [{ id: 'small', text: words, maxKwh: '500' }] };
  await scenario.publish(variantOf('dniproazot-2', { forecastPrice, volume }), 1);
  await scenario.on('2019-04-11');
  expect([await file.invoices('adjustment'), (await file.state()).offer.version]).toEqual([[], 2]);
});

test("removing a site does not change Dniproazot's planned volume", async () => {
  const scenario = await inMemoryScenario('2019-03-04');
  const sites = [931, 932].map((serial) => ({ eic: madeUpEic(serial), permittedKw: '9' }));
  const file = await scenario.join('dniproazot-2', { sites });
  for (const { eic } of sites) await file.plan('2019-04', hours('2019-04', 1), eic);
  await scenario.on('2019-04-05');
  await file.record('site-removed', { eic: sites[1].eic, from: '2019-04-11' });
  expect(await file.invoices('adjustment')).toEqual([]);
});

test('a notice does not turn a plan for half the month into the declared volume', async () => {
  const [scenario, file] = await inApril('ternogaz-1', '03-04');
  await file.plan('2025-04', hours('2025-04', 1).slice(0, 15));
  await scenario.on('2025-04-02');
  await file.record('consumer-notice', { reason: 'leave', endsOn: '2025-04-15' });
  expect(await file.invoices('adjustment')).toEqual([]);
});

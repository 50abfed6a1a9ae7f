import { expect, test } from 'vitest';
import { madeUpEic } from '../../../cli/demo/made-up.ts';
import { emptyScenario, hours, inMemoryScenario, wrong } from '../../../test/scenario/scenario.ts';

const schedule = ({ instalments }) => instalments.map(({ dueOn, amount }) => `${amount} by ${dueOn}`);

test.each([
  ['tsukrovyk-4', '2025-05-10', '5.00000', ['6000.00 by 2025-05-16']],
  ['delekta-8', '2025-05-10', '5.50000', ['1980.00 by 2025-06-09', '1980.00 by 2025-06-16', '2640.00 by 2025-06-25']],
  ['solipower', '2025-05-15', '5.50000', ['2640.00 by 2025-05-26', '1980.00 by 2025-06-10', '1980.00 by 2025-06-20']],
  ['ternogaz-1', '2025-05-10', '5.40000', ['6480.00 by 2025-05-26']],
])("%s issues June's advance on %s at %s", async (offer, issuedOn, price, instalments) => {
  const scenario = await inMemoryScenario('2025-05-01');
  const file = await scenario.join(offer);
  await scenario.on('2025-05-20');
  const [advance] = await file.invoices();
  expect([advance.issuedOn, advance.price, schedule(advance)]).toEqual([issuedOn, price, instalments]);
  expect(await file.told('invoice')).toEqual([issuedOn]);
});

test('Dniproazot counts banking days back across the May holidays of 2019', async () => {
  const scenario = await inMemoryScenario('2019-04-01');
  const file = await scenario.join('dniproazot-2');
  await scenario.on('2019-04-10');
  expect(schedule((await file.invoices())[0])).toEqual([
    '3000.00 by 2019-04-24',
    '2100.00 by 2019-05-11',
    '900.00 by 2019-05-22',
  ]);
});

test('a date that has come by the day of issue gives way to five working days from receipt', async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.join('delekta-8', { supplyFrom: '2025-04-03' });
  await scenario.on('2025-04-08');
  expect(schedule((await file.invoices())[0])).toEqual([
    '1980.00 by 2025-04-15',
    '1980.00 by 2025-04-15',
    '2640.00 by 2025-04-25',
  ]);
});

test('the declared volume is the plan, else the figure, else the use of a year before', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const lastYear = { '2024-04': '700' };
  const files = [];
  for (const declared of [{ '2025-04': '900' }, { '2025-04': '900' }, {}])
    files.push(await scenario.join('delekta-8', { declared, lastYear }));
  await files[0].plan('2025-04', hours('2025-04', 2));
  await files[1].plan('2025-04', hours('2025-04', 2).slice(1));
  await scenario.on('2025-03-10');
  expect(await Promise.all(files.map(async (file) => (await file.invoices())[0].kwh))).toEqual(['1440', '900', '700']);
});

test('a month settled here gives the volume of the same month next year', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4');
  await scenario.on('2026-03-12');
  expect(await file.invoices('advance', '2026-04')).toEqual([]);
  await file.read('2025-04', '1234');
  expect(await file.invoices('advance', '2026-04')).toMatchObject([{ kwh: '1234', issuedOn: '2026-03-12' }]);
});

test('Tsukrovyk never bills above the permitted power times the working hours', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const sites = [
    { eic: madeUpEic(901), permittedKw: '2', workingHours: '100' },
    { eic: madeUpEic(902), permittedKw: '1' },
  ];
  await expect(scenario.join('tsukrovyk-4', { sites, declared: { '2025-04': '920.01' } })).rejects.toMatchObject(
    wrong('declared.2025-04'),
  );
  const file = await scenario.join('tsukrovyk-4', { sites, declared: {}, lastYear: { '2024-04': '5000' } });
  await scenario.on('2025-03-10');
  expect(await file.invoices()).toMatchObject([{ kwh: '920' }]);
});

test('an advance waits for each missing figure by name, and goes out on the day that the last one comes', async () => {
  const scenario = emptyScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4', { declared: {} });
  await scenario.on('2025-03-25');
  expect(await file.tasks('missing-data')).toEqual(['declared', 'series:supplier-forecast@2025-04']);
  await file.declare('2025-04', '10');
  await scenario.series('supplier-forecast', { values: [{ month: '2025-04', value: '3333.335' }] });
  expect(await file.invoices()).toMatchObject([
    { issuedOn: '2025-03-25', price: '3.33334', net: '33.33', vat: '6.67', total: '40.00' },
  ]);
  expect(await file.tasks('missing-data')).toEqual([]);
});

test("a trading zone's own forecast wins over the general one", async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  await scenario.series('supplier-forecast', { key: 'burshtyn', values: [{ month: '2025-04', value: '6100' }] });
  const [island, main] = [
    await scenario.join('tsukrovyk-4', { parameters: { zone: 'burshtyn' } }),
    await scenario.join('tsukrovyk-4'),
  ];
  await scenario.on('2025-03-10');
  expect([(await island.invoices())[0].price, (await main.invoices())[0].price]).toEqual(['6.10000', '5.00000']);
});

test('Solipower forecasts from the latest final price, once there is one', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('solipower', { months: 3 });
  await file.plan('2025-04', hours('2025-04', 1));
  await scenario.on('2025-05-02');
  await scenario.flatHours('2025-04');
  await file.read('2025-04', hours('2025-04', 1));
  await scenario.on('2025-05-15');
  // 1.1 × (5.00 × 1.03 + 0.40)
  expect((await file.invoices('advance')).map(({ price }) => price)).toEqual(['5.50000', '5.50000', '6.10500']);
});

test('January 2019 falls back on 1.8358 if no wholesale price was known on 25 December', async () => {
  const scenario = emptyScenario('2018-12-03');
  scenario.driver.shelves.delete('wholesale-forecast');
  const file = await scenario.join('dniproazot-2');
  await scenario.on('2018-12-31');
  expect(await file.invoices()).toMatchObject([{ issuedOn: '2018-12-26', price: '1.83580' }]);
});

test("Ternogaz's plan, whole or site by site, is asked for once the 5th has passed", async () => {
  const scenario = await inMemoryScenario('2025-02-20');
  const sites = [903, 904].map((serial) => ({ eic: madeUpEic(serial), permittedKw: '9' }));
  const file = await scenario.join('ternogaz-1', { supplyFrom: '2025-04-01', sites });
  await scenario.on('2025-03-05');
  expect(await file.tasks('plan-late')).toEqual([]);
  await scenario.on('2025-03-06');
  await file.plan('2025-04', hours('2025-04', 1), sites[0].eic);
  expect(await file.tasks('plan-late')).toEqual(['plan']);
  await file.plan('2025-04', hours('2025-04', 2), sites[1].eic);
  await scenario.on('2025-03-10');
  expect([await file.tasks('plan-late'), (await file.invoices())[0].kwh]).toEqual([[], '2160']);
});

test('an advance on a tariff past its confirmed day is provisional', async () => {
  const scenario = await inMemoryScenario('2026-11-02');
  const file = await scenario.join('ternogaz-1', { months: 2 });
  await scenario.on('2026-12-10');
  expect((await file.invoices('advance')).map(({ provisional }) => provisional)).toEqual([false, true]);
});

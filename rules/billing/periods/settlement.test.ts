import { describe, expect, test } from 'vitest';
import { madeUpEic } from '../../../cli/demo/made-up.ts';
import { hours, inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { rebillingOf } from './requests.ts';

async function afterApril(offer, details, year = '2025') {
  const scenario = await inMemoryScenario(`${year}-03-03`);
  const file = await scenario.join(offer, details);
  await scenario.on(`${year}-05-02`);
  await scenario.flatHours(`${year}-04`);
  return [scenario, file];
}

describe('the final invoice', () => {
  test('its total is the whole cost, and it asks for what the advance did not', async () => {
    const [, file] = await afterApril('tsukrovyk-4');
    await file.read('2025-04', '1100', { estimated: true });
    const instalments = [{ dueOn: '2025-05-09', amount: '1260.00' }];
    expect(await file.invoices('final')).toMatchObject([
      { price: '5.50000', total: '7260.00', estimated: true, instalments },
    ]);
  });

  test('it keeps its working: the version, the rules that fired, the figures and each step', async () => {
    const [, file] = await afterApril('tsukrovyk-4', { parameters: { creditFunds: true } });
    await file.read('2025-04', '1000');
    const working = await file.working((await file.invoices('final'))[0]);
    expect(working).toMatchObject({
      offer: 'tsukrovyk-4',
      offerVersion: 1,
      clause: 'finalPrice',
      rules: ['surcharge: credit-funds'],
    });
    expect(working.inputs).toContainEqual({
      name: 'previousForecast',
      value: '5000',
      unit: 'UAH/MWh',
      source: 'supplier-forecast (ips), 2025-03',
    });
    expect(working.steps.slice(-5).map(({ name, value }) => `${name} ${value}`)).toEqual([
      'price 5.55',
      'net 5550.00',
      'vat 1110.00',
      'total 6660.00',
      'payable 660.00',
    ]);
  });

  test('it waits for every site, and for the period to be over', async () => {
    const scenario = await inMemoryScenario('2025-03-03');
    const sites = [911, 912].map((serial) => ({ eic: madeUpEic(serial), permittedKw: '9' }));
    const file = await scenario.join('tsukrovyk-4', { sites });
    await scenario.on('2025-04-30');
    await expect(file.read('2025-04', '1')).rejects.toMatchObject(wrong('eic'));
    await file.read('2025-04', '300', { eic: sites[0].eic });
    await scenario.on('2025-05-03');
    expect(await file.tasks('missing-data')).toContain(`readings:${sites[1].eic}`);
    await file.read('2025-04', hours('2025-04', 1), { eic: sites[1].eic });
    expect(await file.invoices('final')).toMatchObject([{ kwh: '1020', issuedOn: '2025-05-03' }]);
  });

  test('one figure given before the last day is an estimate', async () => {
    const scenario = await inMemoryScenario('2025-03-03');
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2025-04-29');
    await file.read('2025-04', '1000');
    await scenario.on('2025-05-05');
    expect(await file.invoices('final')).toMatchObject([{ issuedOn: '2025-05-01', estimated: true }]);
  });

  test('one figure is asked for anew when the days that it was given for change', async () => {
    const scenario = await inMemoryScenario('2025-03-03');
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2025-04-15');
    await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-04-15' });
    await file.read('2025-04', '500');
    await file.record('notice-withdrawn');
    await scenario.on('2025-05-01');
    expect([await file.invoices('final'), await file.tasks('missing-data')]).toEqual([
      [],
      expect.arrayContaining([expect.stringMatching(/^readings:/)]),
    ]);
  });

  test('spreading a plan keeps what a site has planned', async () => {
    const scenario = await inMemoryScenario('2025-03-03');
    const file = await scenario.join('ternogaz-1');
    const [{ eic }] = (await file.view()).sites;
    const byDay = hours('2025-04', (_, hour) => (hour >= 8 && hour < 20 ? 20 : 0));
    await file.plan('2025-04', byDay, eic);
    await file.declare('2025-04', '7200');
    await scenario.on('2025-05-02');
    await file.record('site-added', { site: { eic: madeUpEic(913), permittedKw: '1' }, from: '2025-04-02' });
    await scenario.flatHours('2025-04');
    await file.inputs('2025-04', { supplierCosts: '0' });
    await file.read('2025-04', byDay, { eic });
    await file.read('2025-04', '0', { eic: madeUpEic(913) });
    await file.record('plan-spread', { month: '2025-04' });
    expect([await file.invoices('final'), await file.invoices('adjustment')]).toMatchObject([
      [{ price: '5.12500' }],
      [],
    ]);
  });

  test('days outside the period are ignored, and days yet to come refused', async () => {
    const scenario = await inMemoryScenario('2025-03-03');
    const file = await scenario.join('tsukrovyk-4', { supplyFrom: '2025-04-21' });
    await scenario.on('2025-04-25');
    await expect(file.read('2025-04', hours('2025-04', 1))).rejects.toMatchObject(tooLate);
    await file.read('2025-04', hours('2025-04', 1).slice(0, 24));
    await scenario.on('2025-05-01');
    await file.read('2025-04', [...hours('2025-04', 2).slice(24), ...hours('2025-05', 9)]);
    expect(await file.invoices('final')).toMatchObject([{ kwh: String(4 * 24 + 6 * 48) }]);
  });

  test('a period of 0 kWh needs no other figure, and an advance still unissued is not issued', async () => {
    const [, file] = await afterApril('ternogaz-1', { declared: {} });
    await file.read('2025-04', '0');
    expect(await file.invoices(undefined, '2025-04')).toMatchObject([
      { kind: 'final', price: null, total: '0.00', instalments: [] },
    ]);
  });

  test('a tariff that changes inside the month is averaged by hourly use, or else by day', async () => {
    const [scenario, byDay] = await afterApril('tsukrovyk-4');
    await scenario.series('transmission-tariff', { values: [{ from: '2025-04-21', value: '700' }] });
    await byDay.read('2025-04', '1000');
    await byDay.read(
      '2025-04',
      hours('2025-04', (day) => (day >= '2025-04-21' ? 4 : 1)),
    );
    // (20 × 400 + 10 × 700) ÷ 30, then (20 × 400 + 40 × 700) ÷ 60.
    expect([(await byDay.invoices('final'))[0].price, (await byDay.invoices('correction'))[0].price]).toEqual([
      '5.60000',
      '5.70000',
    ]);
  });

  test('purchases of nothing are a task, not a price of zero', async () => {
    const [scenario, file] = await afterApril('tsukrovyk-4');
    const setVolume = (market, value) =>
      scenario.series(`purchase-volume-${market}`, { values: [{ month: '2025-03', value }] });
    for (const market of ['bilateral', 'day-ahead', 'intraday', 'balancing']) await setVolume(market, '0');
    await file.read('2025-04', '1000');
    expect(await file.tasks('missing-data')).toContain('formula:purchasePrice');
    await setVolume('intraday', '1');
    expect(await file.invoices('final')).toMatchObject([{ price: '5.50000' }]);
  });
});

describe("each offer's price", () => {
  test('Delekta waits for its purchase cost, and tells of use more than 10% above the declared', async () => {
    const [, file] = await afterApril('delekta-8');
    await file.read('2025-04', '1100');
    expect(await file.tasks('missing-data')).toContain('input:purchaseCost');
    await file.inputs('2025-04', { purchaseCost: '4400' });
    expect([(await file.invoices('final'))[0].price, await file.told('volume-exceeded')]).toEqual(['4.20000', []]);
    await file.read('2025-04', '1100.01');
    expect([await file.told('volume-exceeded'), await file.invoices('fine')]).toEqual([['2025-05-02'], []]);
  });

  test('Solipower needs a plan, spreads one on request, and adds the tariffs paid through it', async () => {
    const parameters = {
      openingPrice: '5',
      transmissionViaSupplier: false,
      distributionViaSupplier: true,
      distribution: 'west-2',
    };
    const [scenario, file] = await afterApril('solipower', { parameters, declared: { '2025-04': '7200' } });
    await scenario.series('distribution-tariff', { key: 'west-2', values: [{ from: '2025-01-01', value: '1500' }] });
    await file.read('2025-04', '10800');
    expect(await file.tasks('missing-data')).toContain('plan');
    await file.record('plan-spread', { month: '2025-04' });
    // Each hour: (15 × 5 + 4 × 2) ÷ 15 × 1.03 + 1.50.
    expect(await file.invoices('final')).toMatchObject([{ price: '7.19933' }]);
    expect(await file.invoices('adjustment')).toEqual([]);
  });

  test('Ternogaz needs no bilateral price at a share of zero, and bills the short day of March', async () => {
    const scenario = await inMemoryScenario('2025-02-03');
    const file = await scenario.join('ternogaz-1');
    await file.plan('2025-03', hours('2025-03', 10));
    await scenario.on('2025-04-01');
    await scenario.flatHours('2025-03');
    await file.inputs('2025-03', { supplierCosts: '1486' });
    await file.read('2025-03', hours('2025-03', 8));
    // Each of 743 hours: (10 × 5 − 2 × 2 + 2) ÷ 8 × 1.025.
    expect(await file.invoices('final')).toMatchObject([{ kwh: '5944', price: '6.15000' }]);
  });

  test.each([
    ['50000', '5.41000'],
    ['50000.001', '5.36000'],
    ['100000', '5.36000'],
    ['200000', '5.26000'],
    ['500000', '5.21000'],
    ['3000000', '5.19500'],
    ['5000000', '5.18200'],
    ['5000001', '5.17100'],
  ])("Dniproazot's fee on %s kWh makes the price %s", async (kwh, price) => {
    const [, file] = await afterApril('dniproazot-2', {}, '2019');
    await file.record('plan-spread', { month: '2019-04' });
    await file.read('2019-04', kwh);
    expect(await file.invoices('final')).toMatchObject([{ price, instalments: [{ dueOn: '2019-05-07' }] }]);
  });

  test('Dniproazot fines use more than 5% above the declared, and corrects the fine with the reading', async () => {
    const [, file] = await afterApril('dniproazot-2', {}, '2019');
    await file.record('plan-spread', { month: '2019-04' });
    for (const kwh of ['1050', '1200', '1100', '1000']) await file.read('2019-04', kwh);
    const fines = await file.invoices('fine');
    expect(fines.map(({ total, vat }) => [total, vat])).toEqual([
      ['10.82', '0.00'],
      ['-5.41', '0.00'],
      ['-5.41', '0.00'],
    ]);
    expect(fines[0].instalments).toMatchObject([{ unpaid: '0.00' }]);
  });
});

describe('corrections', () => {
  test('a new reading posts only the difference, and the same reading posts nothing', async () => {
    const [, file] = await afterApril('tsukrovyk-4');
    for (const kwh of ['1000', '1000.0', '1100', '950']) await file.read('2025-04', kwh);
    expect(await file.invoices('final')).toMatchObject([{ kwh: '1000', total: '6600.00' }]);
    expect(await file.invoices('correction')).toMatchObject([
      { kwh: '100', net: '550.00', vat: '110.00', instalments: [{ amount: '660.00' }] },
      { kwh: '-150', total: '-990.00', instalments: [] },
    ]);
  });

  test('a single figure replaces the hours before it, and gives way only to a whole month of new ones', async () => {
    const [, file] = await afterApril('tsukrovyk-4');
    await file.read('2025-04', hours('2025-04', 1));
    await file.read('2025-04', '900');
    await file.read('2025-04', hours('2025-04', 2).slice(0, 1));
    expect(await file.invoices('correction')).toMatchObject([{ kwh: '180' }]);
    await file.read('2025-04', hours('2025-04', 2).slice(1));
    expect(await file.invoices('correction')).toMatchObject([{ kwh: '180' }, { kwh: '540' }]);
  });

  test('a changed series re-bills nothing until its preview is confirmed', async () => {
    const [scenario, file] = await afterApril('tsukrovyk-4');
    const setTariff = (value) => scenario.series('transmission-tariff', { values: [{ from: '2025-04-01', value }] });
    const preview = async () => rebillingOf(await scenario.driver.period(file.id, '2025-04'));
    await file.read('2025-04', '1000');
    await setTariff('450');
    const stale = await preview();
    await setTariff('500');
    await file.read('2025-04', '2000');
    await expect(
      file.record('rebilling-confirmed', { month: '2025-04', revision: stale.revision }),
    ).rejects.toMatchObject(tooLate);

    const { revision, invoices } = await preview();
    expect(invoices).toMatchObject([{ kwh: '0', price: '5.60000', total: '240.00' }]);
    await file.record('rebilling-confirmed', { month: '2025-04', revision });
    expect((await file.invoices('correction')).map(({ total }) => total)).toEqual(['6600.00', '240.00']);
  });
});

test("Solipower's act is signed or objected to by the 15th", async () => {
  const [scenario, file] = await afterApril('solipower');
  const month = '2025-04';
  await expect(file.record('act-signed', { month })).rejects.toMatchObject(tooLate);
  await file.read(month, '0');
  await scenario.on('2025-05-15');
  expect(await file.tasks('act-unsigned')).toEqual([]);
  await scenario.on('2025-05-16');
  expect(await file.tasks('act-unsigned')).toEqual([month]);
  await expect(file.record('act-objected', { month, reason: 'Late' })).rejects.toMatchObject(tooLate);
  await file.record('act-signed', { month });
  expect(await file.tasks('act-unsigned')).toEqual([]);
});

test('an objection to an act is a task until the act is signed', async () => {
  const [, file] = await afterApril('solipower');
  await file.read('2025-04', '0');
  await file.record('act-objected', { month: '2025-04', reason: 'The meter was replaced.' });
  expect(await file.tasks('act-objected')).toEqual(['2025-04']);
  await file.record('act-signed', { month: '2025-04' });
  expect(await file.tasks('act-objected')).toEqual([]);
});

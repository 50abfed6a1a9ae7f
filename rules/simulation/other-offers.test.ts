import { expect, test } from 'vitest';
import { madeUpEic } from '../../cli/demo/made-up.ts';
import { hours, inMemoryScenario } from '../../test/scenario/scenario.ts';
import { variantOf, words } from '../../test/shipped.ts';
import { TEMPLATES } from '../catalog/offer/templates.ts';

const priced = (formula) => ({ steps: [{ name: 'price', formula }] });
const afterUse = { forecastPrice: undefined, advance: undefined };

async function joinVariant(clauses, details) {
  const scenario = await inMemoryScenario('2025-03-03');
  await scenario.publish(variantOf('delekta-8', { id: 'other', inputs: {}, finalPrice: priced('4'), ...clauses }));
  return [scenario, await scenario.join('other', details)];
}

test('a fixed price paid after use has no advance', async () => {
  const [scenario, file] = await joinVariant(afterUse);
  await scenario.on('2025-05-02');
  await file.read('2025-04', '500');
  expect(await file.invoices()).toMatchObject([
    { kind: 'final', total: '2400.00', instalments: [{ dueOn: '2025-05-09', amount: '2400.00' }] },
  ]);
});

test('instalments that total 90% leave the rest to the settlement', async () => {
  const instalments = [
    { percent: '60', due: 'the 1st of M' },
    { percent: '30', due: 'the 15th of M' },
  ];
  const [scenario, file] = await joinVariant({
    forecastPrice: priced('4'),
    advance: { schedules: [{ id: 'most', instalments }] },
  });
  await scenario.on('2025-04-03');
  await file.declare('2025-04', '1500');
  await scenario.on('2025-05-02');
  await file.read('2025-04', '1500');
  const energy = (await file.invoices()).filter(({ kind }) => kind !== 'sanctions');
  expect(energy.map(({ total, payable }) => [total, payable])).toEqual([
    ['4800.00', '4320.00'],
    ['2400.00', '2160.00'],
    ['7200.00', '720.00'],
  ]);
});

test('night hours go by the clock, so the long day of October has nine', async () => {
  const finalPrice = priced('sum(actual * if(clockHour >= 23 || clockHour < 7, 2, 4)) / actualKwh');
  const [scenario, file] = await joinVariant(
    { ...afterUse, finalPrice },
    { supplyFrom: '2025-10-26', endsOn: '2025-10-26' },
  );
  await scenario.on('2025-10-27');
  await file.read('2025-10', hours('2025-10', 1));
  expect(await file.invoices()).toMatchObject([{ kwh: '25', price: '3.28000' }]);
});

test('a parameter picks the schedule, and a rule raises a fine for under-use', async () => {
  const schedules = [
    {
      id: 'early',
      when: { fact: 'early', operator: 'equal', value: true },
      instalments: [{ percent: '100', due: 'the 25th of M-1' }],
    },
    { id: 'usual', instalments: [{ percent: '100', due: 'the 25th of M' }] },
  ];
  const when = { fact: 'actualKwh', operator: 'lessThan', value: { fact: 'declaredKwh' } };
  const fines = [
    { id: 'under-use', text: words, when, steps: [{ name: 'fine', formula: '(declaredKwh - actualKwh) * 0.1' }] },
  ];
  const parameters = { early: { type: 'boolean', label: words, default: false } };
  const [scenario, file] = await joinVariant(
    { parameters, advance: { schedules }, fines },
    { parameters: { early: true } },
  );
  await scenario.on('2025-05-02');
  await file.read('2025-04', '0');
  expect(await file.invoices('advance')).toMatchObject([{ instalments: [{ dueOn: '2025-03-25' }] }]);
  expect(await file.invoices('fine')).toMatchObject([{ total: '100.00' }]);
});

test('a term can prolong itself by a quarter', async () => {
  const prolongation = { text: words, by: 'silence', forNext: 'quarter', noticeBy: 'term end' };
  const [scenario, file] = await joinVariant({ prolongation }, { endsOn: '2025-06-30' });
  await scenario.on('2025-10-01');
  expect(await file.view()).toMatchObject({ status: 'active', endsOn: '2025-12-31' });
  expect(await file.told('prolonged')).toEqual(['2025-07-01', '2025-10-01']);
});

test('a limit below zero allows nothing, and bills nothing', async () => {
  const volume = { limits: [{ id: 'odd', text: words, maxKwh: '0 - hours' }] };
  const [scenario, file] = await joinVariant({ volume }, { declared: {}, lastYear: { '2024-04': '100' } });
  await scenario.on('2025-04-02');
  expect(await file.invoices()).toMatchObject([{ kwh: '0', total: '0.00' }]);
});

test('advances that wait for a first final price go out when there is one', async () => {
  const [scenario, file] = await joinVariant({ forecastPrice: priced('lastFinalPrice') }, { months: 3 });
  await scenario.on('2025-05-12');
  await file.read('2025-04', '1');
  expect((await file.invoices('advance')).map(({ month, issuedOn }) => `${month} ${issuedOn}`)).toEqual([
    '2025-05 2025-05-12',
    '2025-06 2025-05-12',
  ]);
});

test('a series that a month of nothing went without is read when that month is corrected', async () => {
  const series = { index: { name: 'own-index', shape: 'monthly', unit: 'UAH/kWh' } };
  const fines = [
    { id: 'idle', text: words, when: { fact: 'actualKwh', operator: 'equal', value: '0' }, ...priced('index') },
  ];
  const [scenario, file] = await joinVariant({ ...afterUse, series, fines, finalPrice: priced('index') });
  await scenario.on('2025-05-02');
  await file.read('2025-04', '0');
  await scenario.series('own-index', { values: [{ month: '2025-04', value: '3' }] });
  await file.read('2025-04', '900');
  expect(await file.invoices('correction')).toMatchObject([{ net: '2700.00' }]);
});

const is = (fact, operator, value) => ({ fact, operator, value });
const number = (more) => ({ type: 'number', label: words, ...more });

/** The final invoice of April 2025 under these steps. */
async function aprilUnder(clauses, use, details) {
  const [scenario, file] = await joinVariant({ ...afterUse, ...clauses }, details);
  await scenario.flatHours('2025-04');
  await scenario.on('2025-05-02');
  await file.read('2025-04', use);
  return (await file.invoices('final'))[0];
}

test.each([
  ['fixed-price', '1000', ['9000.00']],
  // Ahead (4,000 + 400) ÷ 1000 + 0.15, and in the end (4,600 + 400) ÷ 1000 + 0.15.
  ['monthly-index', '1000', ['5460.00', '6180.00']],
  // Each day 8 × 3 kWh at 4.00 and 16 × 1 kWh at 8.00.
  ['two-zones', hours('2025-04', (_, hour) => (hour === 23 || hour < 7 ? 3 : 1)), ['8064.00']],
])('the template %s is published as it is, and bills a contract', async (id, use, totals) => {
  const scenario = await inMemoryScenario('2025-03-03');
  for (const template of TEMPLATES) await scenario.publish(template);
  const index = { '2025-02': '4000', '2025-04': '4600' };
  await scenario.series('day-ahead-index', {
    values: Object.entries(index).map(([month, value]) => ({ month, value })),
  });
  const file = await scenario.join(id);
  await scenario.on('2025-05-02');
  await file.read('2025-04', use);
  const energy = (await file.invoices(undefined, '2025-04')).filter(({ kind }) => kind !== 'sanctions');
  expect(energy.map(({ total }) => total)).toEqual(totals);
});

test('the cheap block is 2,000 kWh in the heating season, and 500 outside it', async () => {
  const winter = {
    id: 'heating',
    when: is('monthOfYear', 'in', ['10', '11', '12', '1', '2', '3', '4']),
    formula: '2000',
  };
  const steps = [
    { name: 'block', cases: [winter, { id: 'summer', formula: '500' }] },
    { name: 'price', formula: '(min(actualKwh, block) * 2 + max(0, actualKwh - block) * 4) / actualKwh' },
  ];
  const [scenario, file] = await joinVariant({ ...afterUse, finalPrice: { steps } });
  await scenario.on('2025-06-02');
  for (const month of ['2025-04', '2025-05']) await file.read(month, '2500');
  expect((await file.invoices('final')).map(({ net }) => net)).toEqual(['6000.00', '9000.00']);
});

test.each([
  ['ahead', '4900.00'],
  ['after', '5300.00'],
])('paying %s sets the margin, which may be negative', async (paymentPlan, net) => {
  const parameters = { paymentPlan: { type: 'text', label: words, choices: ['ahead', 'after'] } };
  const cases = [
    { id: 'ahead', when: is('paymentPlan', 'equal', 'ahead'), formula: '-0.1' },
    { id: 'after', when: is('paymentPlan', 'equal', 'after'), formula: '0.3' },
  ];
  const steps = [
    { name: 'margin', cases },
    { name: 'price', formula: 'wholesaleForecast / 1000 + margin' },
  ];
  const final = await aprilUnder({ parameters, finalPrice: { steps } }, '1000', { parameters: { paymentPlan } });
  expect(final.net).toBe(net);
});

test('a payment plan without an advance asks for everything after use', async () => {
  const parameters = { paysAhead: { type: 'boolean', label: words, default: false } };
  const schedules = [{ id: 'by-plan', instalments: [{ percent: 'if(paysAhead, 100, 0)', due: 'the 25th of M-1' }] }];
  const [scenario, file] = await joinVariant({ parameters, advance: { schedules } });
  await scenario.on('2025-05-02');
  await file.read('2025-04', '1000');
  expect((await file.invoices(undefined, '2025-04')).map(({ payable }) => payable)).toEqual(['0.00', '4800.00']);
});

const dayAhead = { dayAhead: { name: 'day-ahead', shape: 'hourly', unit: 'UAH/MWh' } };

test.each([
  ['hourly', hours('2025-04', 1), '3600.00'],
  ['monthly', '720', '3960.00'],
])('a meter read %s has its own formula', async (meter, use, net) => {
  const facts = { protectedConsumer: { type: 'boolean', label: words }, meter: { type: 'text', label: words } };
  const cases = [
    { id: 'group-a', when: is('meter', 'equal', 'hourly'), formula: 'sum(actual * dayAhead) / actualKwh / 1000' },
    { id: 'group-b', formula: 'sum(dayAhead) / hours / 1000 * 1.1' },
  ];
  const clauses = { facts, series: dayAhead, finalPrice: { steps: [{ name: 'price', cases }] } };
  expect((await aprilUnder(clauses, use, { facts: { meter } })).net).toBe(net);
});

test('an offer admits by power, least volume and grid operator, and bills whom it admits', async () => {
  const criteria = Object.entries({
    power: is('permittedKw', 'greaterThanInclusive', '150'),
    volume: is('smallestMonthKwh', 'greaterThanInclusive', '1000'),
    grid: is('gridOperator', 'in', ['Львівобленерго', 'Волиньобленерго']),
  }).map(([id, when]) => ({ id, text: words, when }));
  const clauses = { ...afterUse, facts: { gridOperator: { type: 'text', label: words } }, joining: { criteria } };
  const [scenario, admitted] = await joinVariant(clauses, { facts: { gridOperator: 'Львівобленерго' } });
  const refused = await scenario.join('other', {
    facts: { gridOperator: 'Сумиобленерго' },
    declared: { '2025-04': '999' },
    sites: [{ eic: madeUpEic(9001), permittedKw: '149.9' }],
  });
  await scenario.on('2025-05-02');
  await admitted.read('2025-04', '1000');
  expect(await admitted.invoices()).toMatchObject([{ total: '4800.00' }]);
  expect((await refused.state()).lifecycle.rejection.failedCriteria).toEqual(['power', 'volume', 'grid']);
});

test('an exit fee is 2% of the last month for each month left of the term', async () => {
  const exitFee = { text: words, onSwitch: 'never', ...priced('lastPeriodTotal * monthsLeft * 2 / 100') };
  const [scenario, file] = await joinVariant({ ...afterUse, exitFee });
  await scenario.on('2025-04-02');
  await file.record('consumer-notice', { reason: 'leave', endsOn: '2025-04-30' });
  await scenario.on('2025-05-02');
  await file.read('2025-04', '1000');
  expect(await file.invoices('exit-fee')).toMatchObject([{ total: '768.00' }]);
});

test.each([
  // 7 hours at 0.4, 6 at 1.5 and 11 at 1 make 22.8 of 24.
  [
    'three zones',
    '6 * sum(actual * if(clockHour >= 23 || clockHour < 6, 0.4, if(clockHour >= 8 && clockHour < 10 || clockHour >= 18 && clockHour < 22, 1.5, 1))) / actualKwh',
    '5.70000',
  ],
  // April 2025 has 22 working days of 30.
  ['cheaper days off', 'sum(actual * if(workingDay, 6, 3)) / actualKwh', '5.20000'],
  ['a cap on the market price of each hour', 'sum(actual * min(dayAhead, 4500)) / actualKwh / 1000', '4.50000'],
  ['a monthly fee', '4 + 360 / actualKwh', '4.50000'],
  ['a price quoted with VAT', '4.32 / 1.2', '3.60000'],
  ['a negative margin that is agreed', '5 + margin', '4.75000'],
])('%s can be written as a formula', async (_kind, formula, price) => {
  const clauses = {
    series: dayAhead,
    parameters: { margin: number({ default: '-0.25' }) },
    finalPrice: priced(formula),
  };
  expect((await aprilUnder(clauses, hours('2025-04', 1))).price).toBe(price);
});

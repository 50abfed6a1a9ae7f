import { describe, expect, test } from 'vitest';
import { hours, inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { admit } from '../cabinet/admit.ts';
import { choicesIn } from '../cabinet/choices.ts';

/** On the flat market, for 1,000 kWh: the advance, and the final cost with VAT. */
const OFFERS = [
  ['tsukrovyk-4', '6000.00', '6600.00'],
  ['delekta-8', '6600.00', '6300.00'],
  ['solipower', '6600.00', '6660.00'],
  ['ternogaz-1', '6480.00', '6150.00'],
  ['dniproazot-2', '6000.00', '6492.00'],
];

async function settleApril(scenario, file, offer, kwh = '1000') {
  await scenario.flatHours('2025-04');
  await file.record('plan-spread', { month: '2025-04' });
  if (offer === 'delekta-8') await file.inputs('2025-04', { purchaseCost: String(kwh * 5) });
  if (offer === 'ternogaz-1') await file.inputs('2025-04', { supplierCosts: '0' });
  await file.read('2025-04', kwh);
}

const billed = async (file) => (await file.invoices()).map(({ kind, month }) => `${kind} ${month}`);

async function everythingTold(file) {
  const { driver, id } = file;
  const messages = [...(await driver.messages(id)), ...(await driver.messages(id, 'staff'))];
  return messages.map(({ kind, details: { month } }) => (month ? `${kind} ${month}` : kind));
}

describe.each(OFFERS)('%s', (offer, advance, cost) => {
  test('is active at once, with its real start, and nothing is said or opened until its first month needs it', async () => {
    const scenario = await inMemoryScenario('2025-02-03');
    const file = await scenario.takeOver(offer, { firstMonth: '2025-04' }, { facts: {} });
    expect(await file.view()).toMatchObject({ status: 'active', supplyFrom: '2022-06-15', effectiveFrom: null });
    expect([await everythingTold(file), await scenario.driver.tasks(file.id)]).toEqual([[], []]);
    await scenario.on('2025-03-16');
    expect(await file.invoices()).toMatchObject([{ kind: 'advance', month: '2025-04', total: advance }]);
    expect((await file.state()).contract.openedMonths).toEqual(['2025-04']);
  });

  test('a first month ahead gets its advance at once, which what was prepaid in the old system pays', async () => {
    const scenario = await inMemoryScenario('2025-03-27');
    const file = await scenario.takeOver(offer, { firstMonth: '2025-04', credit: advance });
    const [{ issuedOn, instalments }] = await file.invoices('advance', '2025-04');
    expect(issuedOn).toBe('2025-03-27');
    expect(instalments.filter(({ dueOn, unpaid }) => dueOn <= issuedOn || unpaid !== '0.00')).toEqual([]);
    expect(await file.view()).toMatchObject({ debt: '0.00', credit: '0.00' });
    expect(await file.messages('invoice')).toMatchObject([{ details: { payable: advance, instalments: [] } }]);
  });

  test('a first month that has begun gets no advance, and its final invoice asks for its cost less the credit', async () => {
    const scenario = await inMemoryScenario('2025-04-02');
    const file = await scenario.takeOver(offer, { firstMonth: '2025-04', months: 1, credit: '6000' });
    await scenario.on('2025-05-01');
    await settleApril(scenario, file, offer);
    expect(await file.invoices()).toMatchObject([{ kind: 'final', month: '2025-04', total: cost, payable: cost }]);
    expect((await file.view()).debt).toBe(`${cost - 6000}.00`);
    expect(await file.messages('invoice')).toMatchObject([
      { details: { instalments: [{ amount: `${cost - 6000}.00` }] } },
    ]);
  });

  test('a first month just ended is a task and no message, and is settled with no fine or warning', async () => {
    const scenario = await inMemoryScenario('2025-04-30');
    await scenario.on('2025-05-02');
    const file = await scenario.takeOver(offer, { firstMonth: '2025-04', months: 2 });
    expect((await everythingTold(file)).filter((told) => !/2025-0[56]/.test(told))).toEqual([]);
    expect((await file.tasks('missing-data')).join()).toContain('readings:');
    await settleApril(scenario, file, offer, '2000');
    expect(await billed(file)).toEqual(['final 2025-04']);
    expect((await everythingTold(file)).filter((told) => !/2025-0[56]/.test(told))).toEqual([
      'invoice 2025-04',
      'act-to-sign 2025-04',
    ]);
  });

  test('a month before the first takes no figure and no change', async () => {
    const scenario = await inMemoryScenario('2025-04-02');
    const file = await scenario.takeOver(offer, { firstMonth: '2025-04' });
    const [{ eic }] = (await file.view()).sites;
    await expect(file.read('2025-03', '1')).rejects.toMatchObject(wrong('month'));
    await expect(file.declare('2025-03', '1')).rejects.toMatchObject(wrong('month'));
    await expect(file.record('site-removed', { eic, from: '2025-03-31' })).rejects.toMatchObject(wrong('from'));
    const change = { fromMonth: '2025-03', parameters: {}, reason: 'Agreed' };
    await expect(file.record('parameters-changed', change)).rejects.toMatchObject(wrong('fromMonth'));
    await expect(file.record('rejected', { reason: 'No' })).rejects.toMatchObject(tooLate);
  });
});

test('a month that starts on the day of the takeover is billed ahead, and fined like any other', async () => {
  const scenario = await inMemoryScenario('2025-04-01');
  const file = await scenario.takeOver('dniproazot-2', { firstMonth: '2025-04', months: 1 });
  await file.pay('6000.00');
  await scenario.on('2025-05-01');
  await settleApril(scenario, file, 'dniproazot-2', '2000');
  expect(await billed(file)).toEqual(['advance 2025-04', 'final 2025-04', 'fine 2025-04']);
});

test('a month that has begun does not ask the consumer for a volume, or staff for its advance', async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.takeOver('dniproazot-2', { firstMonth: '2025-04' }, { declared: {} });
  expect([await everythingTold(file), await scenario.driver.tasks(file.id)]).toEqual([[], []]);
  const period = await scenario.driver.period(file.id, '2025-04');
  expect((await choicesIn(period)).declare).toBeNull();
  expect(() => admit(period.state, { type: 'declared', month: '2025-04', kwh: '1' })).toThrow('needs no volume');
});

test("last year's use stands in for a volume, and with neither the advance waits", async () => {
  const scenario = await inMemoryScenario('2025-03-12');
  const file = await scenario.takeOver(
    'tsukrovyk-4',
    { firstMonth: '2025-04' },
    { declared: {}, lastYear: { '2024-04': '700' } },
  );
  await scenario.on('2025-04-10');
  expect(await file.invoices('advance')).toMatchObject([{ month: '2025-04', kwh: '700' }]);
  expect(await file.tasks('missing-data')).toEqual(['declared']);
});

test('Solipower forecasts from the last price until Strum has a final price of its own', async () => {
  const scenario = await inMemoryScenario('2025-03-17');
  const file = await scenario.takeOver('solipower', { firstMonth: '2025-04', lastPrice: '4.2' });
  await scenario.on('2025-04-03');
  await file.record('opening-figures-given', { month: '2025-03', price: '4.5' });
  await file.declare('2025-04', '1100');
  await scenario.on('2025-05-01');
  await settleApril(scenario, file, 'solipower', '1100');
  await scenario.on('2025-05-15');
  const advances = await file.invoices('advance');
  expect(advances.map(({ price }) => price)).toEqual(['4.62000', '4.95000', '6.10500']);
  expect(await file.invoices('adjustment')).toMatchObject([{ price: '4.20000' }]);
  expect((await file.working(advances[0])).inputs).toContainEqual(
    expect.objectContaining({ source: 'the old system' }),
  );
});

test('Solipower needs a last price or an opening price', async () => {
  const scenario = await inMemoryScenario('2025-03-17');
  const withNone = (details) =>
    scenario.takeOver('solipower', { firstMonth: '2025-04', lastPrice: undefined }, details);
  await expect(withNone()).rejects.toMatchObject(wrong('parameters.openingPrice'));
  const file = await withNone({ parameters: { openingPrice: '4' } });
  expect(await file.invoices()).toMatchObject([{ price: '4.40000' }]);
});

test('an operator may copy in the plan that went to the old system, and the consumer may not', async () => {
  const scenario = await inMemoryScenario('2025-04-10');
  const file = await scenario.takeOver('solipower', { firstMonth: '2025-04' });
  await scenario.on('2025-04-15');
  const days = hours('2025-04', 1);
  await file.plan('2025-04', days.slice(0, 10));
  await expect(file.plan('2025-04', days.slice(10, 11))).rejects.toMatchObject(tooLate);
  const state = await file.state();
  expect(() => admit(state, { type: 'plan', month: '2025-04', days: days.slice(0, 1) })).toThrow('could be set until');
});

test('another offer does not govern a month that began in the old system', async () => {
  const scenario = await inMemoryScenario('2025-04-02');
  const file = await scenario.takeOver('tsukrovyk-4', { firstMonth: '2025-04' });
  await file.record('offer-changed', { offer: 'delekta-8' });
  expect((await file.state()).contract.events.at(-1).fromMonth).toBe('2025-05');
});

test.each([
  ['offer', 'no-such-offer', {}, {}],
  ['endsOn', 'tsukrovyk-4', {}, { endsOn: undefined }],
  ['endsOn', 'delekta-8', {}, { endsOn: '2025-04-01' }],
  ['endsOn', 'ternogaz-1', {}, { endsOn: '2025-12-31' }],
  ['firstMonth', 'delekta-8', { firstMonth: '2024-12' }, {}],
  ['firstMonth', 'delekta-8', { firstMonth: '2025-08' }, {}],
  ['firstMonth', 'delekta-8', {}, { supplyFrom: '2025-05-01' }],
  ['balanceOn', 'delekta-8', { balanceOn: '2025-04-03' }, {}],
  ['sanctionsThrough', 'delekta-8', { sanctionsThrough: '2025-04-03' }, {}],
  ['facts.supplySuspended', 'delekta-8', {}, { facts: { supplySuspended: true } }],
  ['parameters.feePercent', 'delekta-8', {}, { parameters: { feePercent: '101' } }],
  ['parameters', 'solipower', {}, { parameters: { firstShare: '90' } }],
  ['declared.2025-04', 'tsukrovyk-4', {}, { declared: { '2025-04': '99000000' } }],
])('%s is refused under %s with %j and %j', async (field, offer, takeover, details) => {
  const scenario = await inMemoryScenario('2025-04-02');
  await expect(scenario.takeOver(offer, { firstMonth: '2025-04', ...takeover }, details)).rejects.toMatchObject(
    wrong(field),
  );
});

import { describe, expect, test } from 'vitest';
import { inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { variantOf, words } from '../../../test/shipped.ts';
import { lastDayToSue } from './limitation.ts';

/** 7,300 kWh under Tsukrovyk are 43,800.00, due on 17 March: a day late costs 37.20 of penalty and 3.60 of interest. */
async function lateOn(day, offer = 'tsukrovyk-4', prepare = async () => {}) {
  const scenario = await inMemoryScenario('2025-03-03');
  await prepare(scenario);
  const file = await scenario.join(offer, { declared: { '2025-04': '7300' } });
  await scenario.on(day);
  return [scenario, file];
}
const lines = async (file) =>
  (await file.invoices('sanctions')).map(({ issuedOn, penalty, interest, inflation }) =>
    [issuedOn, penalty, interest, inflation].join(' '),
  );
const reason = 'Agreed with the consumer';

describe('the monthly sanctions invoice', () => {
  test("bills what is new on each 1st, and a month's index once the 15th of the next has come", async () => {
    const [scenario, file] = await lateOn('2025-04-30');
    await file.pay('43800.00');
    await scenario.on('2025-08-01');
    // April 2025 was 100.7%.
    expect(await lines(file)).toEqual([
      '2025-04-01 520.80 50.40 0.00',
      '2025-05-01 1116.00 104.40 0.00',
      '2025-06-01 0.00 0.00 306.60',
    ]);
    expect((await file.invoices('sanctions'))[0]).toMatchObject({
      month: '2025-03',
      vat: '0.00',
      instalments: [{ dueOn: '2025-04-08', amount: '571.20' }],
    });
  });

  test('gives back what a payment recorded late shows was never owed', async () => {
    const [scenario, file] = await lateOn('2025-04-10');
    await file.pay('500.00', { invoiceId: (await file.invoices('sanctions'))[0].id });
    await file.pay('43800.00', { paidOn: '2025-03-17' });
    await scenario.on('2025-05-01');
    expect((await lines(file))[1]).toBe('2025-04-10 -520.80 -50.40 0.00');
    expect(await file.view()).toMatchObject({ debt: '0.00', credit: '500.00' });
  });

  test('waits for the next 1st after a reversal in the middle of a month', async () => {
    const [scenario, file] = await lateOn('2025-03-17');
    const payment = await file.pay('43800.00');
    await scenario.on('2025-04-10');
    await file.reverse(payment);
    await scenario.on('2025-05-01');
    expect(await lines(file)).toEqual(['2025-05-01 1636.80 158.40 0.00']);
  });

  test('after an outage has the sums of its own day, and the date on which it really went out', async () => {
    const [scenario, file] = await lateOn('2025-03-12');
    await scenario.on('2025-04-04', { outage: true });
    expect([await lines(file), await file.told('payment-due')]).toEqual([['2025-04-04 520.80 50.40 0.00'], []]);
  });

  test('a waiver takes back the days waived', async () => {
    const [scenario, file] = await lateOn('2025-04-02');
    await file.record('sanctions-waived', { kinds: ['penalty'], to: '2025-04-30', reason });
    await scenario.on('2025-05-01');
    // At once, with the interest of 1 April. The other 29 days of April follow on the 1st.
    expect((await lines(file)).slice(1)).toEqual(['2025-04-02 -520.80 3.60 0.00', '2025-05-01 0.00 104.40 0.00']);
  });
});

test.each([
  ['tsukrovyk-4', { countPaymentDay: true, wholeDelay: false }, '3', true],
  ['delekta-8', { countPaymentDay: true, wholeDelay: true }, '3', false],
  ['solipower', { countPaymentDay: false, wholeDelay: false }, undefined, false],
  ['ternogaz-1', { countPaymentDay: true, wholeDelay: false }, undefined, false],
  ['dniproazot-2', { countPaymentDay: true, wholeDelay: true }, undefined, false],
])('%s bills the sanctions that it lists', async (offer, { countPaymentDay, wholeDelay }, interest, inflation) => {
  const scenario = await inMemoryScenario(offer === 'dniproazot-2' ? '2019-03-04' : '2024-03-04');
  const year = Number(scenario.driver.today.slice(0, 4));
  const file = await scenario.join(offer);
  await scenario.on(`${year}-12-20`);
  const penalty = async (day) => (await file.sanctions(`${year}-${day}`)).penalty;
  expect((await penalty('11-01')) !== (await penalty('12-01'))).toBe(wholeDelay);
  const accrued = await file.sanctions(`${year}-12-01`);
  expect([accrued.interest !== '0.00', accrued.inflation !== '0.00']).toEqual([!!interest, inflation]);
  await file.pay('99999.00', { paidOn: `${year}-05-15` });
  expect((await penalty('05-14')) !== (await penalty('05-15'))).toBe(countPaymentDay);
});

test('where an offer spares advances, what is unpaid of one bears sanctions from the day that its settlement is due', async () => {
  const spare = (scenario) => scenario.publish(variantOf('tsukrovyk-4', { sanctions: { onAdvances: false } }), 1);
  const [scenario, file] = await lateOn('2025-05-02', 'tsukrovyk-4', spare);
  await file.read('2025-04', '5000');
  await scenario.on('2025-06-01');
  // 33,000.00 for the 22 days after 9 May.
  expect(await lines(file)).toEqual(['2025-06-01 616.60 59.67 0.00']);
});

describe('the law above the offers', () => {
  test('interest and inflation can be claimed under an offer that lists neither', async () => {
    const [, file] = await lateOn('2025-05-20', 'ternogaz-1');
    await file.record('sanctions-claimed', { kinds: ['interest', 'inflation'] });
    // 47,304.00, due on 24 March: 37 days at 3%, and April's 0.7%.
    expect(await file.sanctions('2025-04-30')).toMatchObject({ interest: '143.86', inflation: '331.13' });
  });

  test("an offer's penalty is cut to twice the NBU rate", async () => {
    const sanctions = { penalty: { percentPerDay: '0.5', countPaymentDay: true, wholeDelay: true } };
    const [, file] = await lateOn('2025-03-20', 'tsukrovyk-4', (scenario) =>
      scenario.publish(variantOf('tsukrovyk-4', { sanctions }), 1),
    );
    expect((await file.sanctions('2025-03-18')).penalty).toBe('37.20');
  });

  test('resolution 332 is off until a decision switches it on, and then what was billed comes back', async () => {
    const [scenario, file] = await lateOn('2025-03-20');
    await file.pay('43800.00');
    await scenario.on('2025-05-05');
    await scenario.driver.amendLaw((law) => ({
      ...law,
      suspensions: law.suspensions.map((one) => ({ ...one, state: 'on' })),
    }));
    await scenario.on('2025-06-01');
    expect(await lines(file)).toEqual(['2025-04-01 111.60 7.20 0.00', '2025-06-01 -111.60 0.00 0.00']);
  });

  test('a suspension for one contract spares no other', async () => {
    const scenario = await inMemoryScenario('2025-03-03');
    const files = [await scenario.join('tsukrovyk-4'), await scenario.join('tsukrovyk-4')];
    const suspension = {
      id: 'damaged',
      text: words,
      source: 'A test',
      kinds: ['penalty'],
      contractId: files[0].id,
      state: 'on',
    };
    await scenario.driver.amendLaw((law) => ({ ...law, suspensions: [suspension] }));
    await scenario.on('2025-03-20');
    expect(await Promise.all(files.map(async (file) => (await file.sanctions('2025-03-18')).penalty))).toEqual([
      '0.00',
      '5.10',
    ]);
  });

  test.each([
    ['2018-03-20', 3, '2021-03-20'],
    ['2022-01-31', 1, '2026-08-11'],
    ['2024-03-20', 3, '2028-09-03'],
    ['2025-10-20', 1, '2026-10-20'],
  ])('a claim from %s with %i years can be sued for through %s', async (dueOn, years, lastDay) => {
    const { limitation } = (await inMemoryScenario('2025-03-03')).driver.reference.law;
    expect(lastDayToSue(dueOn, years, limitation)).toBe(lastDay);
  });

  test('a task warns 60 days before limitation runs out, and the debt stays', async () => {
    const [scenario, file] = await lateOn('2025-03-20');
    await file.pay('43800.00');
    await scenario.on('2026-07-04');
    expect(await file.tasks('limitation')).toEqual([]);
    await scenario.on('2026-07-05');
    expect(await file.tasks('limitation')).toHaveLength(1);
    await scenario.on('2026-10-01');
    expect((await file.view()).debt).toBe('118.80');
  });
});

describe('an overdue instalment', () => {
  test('is announced before and after its date, and lets the supplier terminate until it is paid', async () => {
    const [, file] = await lateOn('2025-03-25');
    expect([await file.told('payment-due'), await file.told('payment-overdue')]).toEqual([
      ['2025-03-13'],
      ['2025-03-18'],
    ]);
    expect([(await file.view()).status, await file.tasks('may-terminate')]).toEqual(['active', ['overdue']]);
    await file.pay('43800.00');
    expect(await file.tasks('may-terminate')).toEqual([]);
  });

  test('allows a disconnection ten working days after a warning', async () => {
    const [scenario, file] = await lateOn('2025-03-17');
    await expect(file.record('disconnection-warned')).rejects.toMatchObject(tooLate);
    await scenario.on('2025-03-18');
    await expect(file.record('disconnection-warned', { disconnectFrom: '2025-03-31' })).rejects.toMatchObject(
      wrong('disconnectFrom'),
    );
    await file.record('disconnection-warned');
    await scenario.on('2025-03-31');
    await expect(file.record('disconnected')).rejects.toMatchObject(tooLate);
    await scenario.on('2025-04-01');
    expect([await file.told('disconnection-warning'), await file.tasks('may-disconnect')]).toEqual([
      ['2025-03-18'],
      ['2025-04-01'],
    ]);
    await file.record('disconnected');
    await file.pay('43800.00');
    expect(await file.tasks('may-reconnect')).toHaveLength(1);
    await file.record('reconnected');
    expect((await file.view()).connection).toEqual({ state: 'connected' });
  });

  test('a warning lapses once the debt that it was for is paid', async () => {
    const [scenario, file] = await lateOn('2025-03-18');
    await file.record('disconnection-warned');
    await file.pay('43800.00');
    await scenario.on('2025-04-15');
    expect((await file.view()).overdue).toBe('37.20');
    await expect(file.record('disconnected')).rejects.toMatchObject(tooLate);
  });

  test("an offer's rules can warn and give notice by themselves, once", async () => {
    const when = { fact: 'overdueUah', operator: 'greaterThan', value: '10000' };
    const arrears = [
      { id: 'warn', text: words, on: '3 days from due date', action: 'warn-of-disconnection' },
      { id: 'end', text: words, on: '5 wd from due date', when, action: 'give-notice' },
    ];
    const [scenario, file] = await lateOn('2025-03-25', 'tsukrovyk-4', (before) =>
      before.publish(variantOf('tsukrovyk-4', { arrears }), 1),
    );
    expect(await file.view()).toMatchObject({
      status: 'terminating',
      endsOn: '2025-04-13',
      connection: { state: 'warned', from: '2025-04-03' },
    });
    await file.record('notice-withdrawn');
    await scenario.on('2025-03-31');
    expect([(await file.view()).status, await file.told('termination-notice')]).toEqual(['active', ['2025-03-24']]);
  });
});

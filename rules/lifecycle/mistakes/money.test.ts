import { describe, expect, test } from 'vitest';
import { atFixedPrice } from '../../../test/scenario/fixed-price.ts';
import { emptyScenario, inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { statementOf } from '../../contract/account/statement.ts';

const reason = 'A mistake';
const NONE = { penalty: '0.00', interest: '0.00', inflation: '0.00' };

async function readAs(kwh, count) {
  const scenario = emptyScenario('2025-01-03');
  const files = await atFixedPrice(scenario, count);
  for (const file of files) await file.read('2025-02', kwh);
  return [scenario, ...files];
}

const sanctionsBilled = async (file) =>
  (await file.invoices('sanctions')).map(({ issuedOn, month, total }) => ({ issuedOn, month, total }));

describe('what a correction takes off was never owed', () => {
  test('the true sum, paid on time, bears nothing, and what was billed goes back at once', async () => {
    const [scenario, file] = await readAs('52000');
    await file.pay('46800.00');
    await scenario.on('2025-04-03');
    await file.read('2025-02', '5200');
    expect(await file.view()).toMatchObject({ debt: '0.00', credit: '0.00' });
    // 21 days of 421,200.00 at 31% and 3%.
    expect(await sanctionsBilled(file)).toEqual([
      { issuedOn: '2025-04-01', month: '2025-03', total: '8239.36' },
      { issuedOn: '2025-04-03', month: '2025-04', total: '-8239.36' },
    ]);
    await scenario.on('2025-06-01');
    expect([await file.sanctions('2025-06-01'), (await sanctionsBilled(file)).length]).toEqual([NONE, 2]);
  });

  test('only the true sum bears sanctions for the days that it was late', async () => {
    const [scenario, file] = await readAs('52000');
    await scenario.on('2025-03-16');
    await file.pay('46800.00');
    await scenario.on('2025-03-20');
    await file.read('2025-02', '5200');
    expect(await file.sanctions('2025-03-20')).toEqual({ ...NONE, penalty: '198.74', interest: '19.23' });
  });

  test("a later month is not late because the wrong invoice took that month's money", async () => {
    const [scenario, file] = await readAs('52000');
    await file.pay('46800.00');
    await scenario.on('2025-04-01');
    await file.read('2025-03', '1000');
    await file.pay('9000.00');
    await scenario.on('2025-04-25');
    await file.read('2025-02', '5200');
    expect([await file.sanctions('2025-04-25'), await file.view()]).toMatchObject([NONE, { debt: '0.00' }]);
  });

  test('what a later correction adds is late only from its own due date', async () => {
    const [scenario, file] = await readAs('1000');
    await scenario.on('2025-03-20');
    await file.read('2025-02', '0');
    await file.read('2025-02', '1000');
    expect(await file.sanctions('2025-03-27')).toEqual(NONE);
    expect(await file.sanctions('2025-03-28')).toEqual({ ...NONE, penalty: '7.64', interest: '0.74' });
  });
});

describe('sanctions that were billed', () => {
  test('go back when the payment is found, so they are no ground for a notice', async () => {
    const [scenario, file] = await readAs('1000');
    await scenario.on('2025-04-15');
    await file.pay('9000.00', { paidOn: '2025-03-10' });
    expect(await file.view()).toMatchObject({ debt: '0.00', overdue: '0.00' });
    await expect(file.record('supplier-notice', { ground: 'overdue' })).rejects.toMatchObject(tooLate);
    const [billed, negative] = await file.invoices('sanctions');
    expect([billed.correctedBy, negative.corrects]).toMatchObject([[{ id: negative.id }], { id: billed.id }]);
  });

  test('come back on the next 1st if their waiver is withdrawn, beside the negative invoice of that month', async () => {
    const [scenario, file] = await readAs('1000');
    await scenario.on('2025-03-21');
    await file.pay('9000.00');
    await scenario.on('2025-04-05');
    await file.record('sanctions-waived', { reason });
    await file.withdraw('sanctions-waived');
    await scenario.on('2025-05-01');
    expect(await sanctionsBilled(file)).toEqual([
      { issuedOn: '2025-04-01', month: '2025-03', total: '83.84' },
      { issuedOn: '2025-04-05', month: '2025-04', total: '-83.84' },
      { issuedOn: '2025-05-01', month: '2025-04', total: '83.84' },
    ]);
  });
});

test('a write-off stands when the month is corrected down and up again, and covers no more than it did', async () => {
  const [scenario, file] = await readAs('1000');
  await file.record('debt-written-off', { invoiceId: (await file.invoices('final'))[0].id, reason });
  await file.read('2025-02', '800');
  await file.read('2025-02', '1000');
  await scenario.on('2025-05-01');
  expect([await file.view(), await file.sanctions('2025-05-01')]).toMatchObject([
    { debt: '0.00', credit: '0.00', writtenOff: '9000.00' },
    NONE,
  ]);
  await file.read('2025-02', '1100');
  expect(await file.view()).toMatchObject({ debt: '900.00', writtenOff: '9000.00' });
});

test('sanctions that were written off are written off again when they are billed again, and later days are not', async () => {
  const [scenario, file] = await readAs('1000');
  await scenario.on('2025-04-01');
  await file.record('debt-written-off', { invoiceId: (await file.invoices('sanctions'))[0].id, reason });
  await file.record('sanctions-waived', { reason });
  await file.withdraw('sanctions-waived');
  await scenario.on('2025-04-11');
  await file.pay('9000.00');
  await scenario.on('2025-05-01');
  // 21 days of March are written off. 31 days bear 236.96 and 22.93, and March's index adds 135.00.
  expect(await file.view()).toMatchObject({ writtenOff: '176.05', debt: '218.84' });
});

describe('a payment', () => {
  test('that is moved counts on the other contract from its own day, and names no invoice', async () => {
    const [scenario, right, mistaken] = await readAs('1000', 2);
    const id = await mistaken.pay('9000.00', { reference: 'PB-1', invoiceId: (await mistaken.invoices())[0].id });
    await scenario.on('2025-04-03');
    await expect(mistaken.move(id, mistaken)).rejects.toMatchObject(wrong('contractId'));
    await mistaken.move(id, right);
    expect((await right.state()).contract.payments).toMatchObject([
      { reference: 'PB-1', paidOn: '2025-03-03', invoiceId: null },
    ]);
    expect([await right.view(), await mistaken.view()]).toMatchObject([{ debt: '0.00' }, { overdue: '9000.00' }]);
    for (const again of [() => mistaken.move(id, right), () => mistaken.restore(id)])
      await expect(again()).rejects.toMatchObject(tooLate);
  });

  test('that was reversed is restored once', async () => {
    const [, file] = await readAs('1000');
    const id = await file.pay('9000.00');
    await expect(file.restore(id)).rejects.toMatchObject(tooLate);
    await file.reverse(id);
    await file.restore(id);
    await expect(file.restore(id)).rejects.toMatchObject(tooLate);
    expect(await file.view()).toMatchObject({ debt: '0.00', credit: '0.00' });
  });

  test('from before the application is pointed out', async () => {
    const [, file] = await readAs('1000');
    const warned = (paidOn) => file.warnings({ type: 'payment', reference: '1', amount: '1.00', paidOn });
    expect([await warned('2025-01-03'), await warned('2015-03-03')]).toMatchObject([
      [],
      [{ text: { en: expect.stringContaining('before the application came') } }],
    ]);
  });
});

describe('an ended contract that owes energy and sanctions', () => {
  /** 9,000.00 of energy, and 176.05 of sanctions for 21 days. */
  async function owing() {
    const [scenario, file] = await readAs('1000');
    await file.record('voided', { cause: 'bankrupt', endsOn: '2025-02-28' });
    await scenario.on('2025-04-01');
    expect([(await file.view()).debt, await file.tasks('debt-after-end')]).toEqual(['9176.05', ['overdue']]);
    return file;
  }

  test('is offered a set-off once exactly that is paid, and a refund is warned of', async () => {
    const file = await owing();
    await expect(file.record('set-off')).rejects.toMatchObject(tooLate);
    await file.pay('9176.05');
    expect(await file.tasks('set-off')).toEqual(['refund']);
    expect(await file.warnings({ type: 'refund-paid', amount: '176.05' })).toMatchObject([
      { text: { en: expect.stringContaining('still owes 176.05 UAH') } },
    ]);
    await file.record('set-off');
    expect([await file.view(), await file.driver.tasks(file.id)]).toMatchObject([
      { debt: '0.00', refundDue: '0.00' },
      [],
    ]);
  });

  test('can pay both invoices with one payment', async () => {
    const file = await owing();
    await file.pay('9176.05', { invoiceIds: (await file.invoices()).map(({ id }) => id) });
    expect(await file.view()).toMatchObject({ debt: '0.00', refundDue: '0.00' });
  });
});

test('a withdrawn entry stays on the statement, counts for nothing, and is withdrawn once', async () => {
  const [, file] = await readAs('1000');
  await file.record('compensation-granted', { amount: '500.00', reason });
  await file.withdraw('compensation-granted');
  expect(statementOf(await file.state()).at(-1)).toMatchObject({
    type: 'compensation-granted',
    void: true,
    balance: '9000.00',
  });
  for (const type of ['compensation-granted', 'event-withdrawn'])
    await expect(file.withdraw(type)).rejects.toMatchObject(tooLate);
  await expect(file.record('event-withdrawn', { eventId: '0', reason })).rejects.toMatchObject(wrong('eventId'));
});

test('new parameters correct settled months only when that is asked for', async () => {
  const [scenario, file] = await readAs('1000');
  await scenario.on('2025-04-01');
  await file.read('2025-03', '2000');
  const change = { parameters: { fixedPrice: '6.25' }, fromMonth: '2025-02', reason };
  await expect(file.record('parameters-changed', change)).rejects.toMatchObject(tooLate);
  await file.record('parameters-changed', { ...change, rebill: true });
  expect(await file.invoices('correction')).toMatchObject([
    { month: '2025-02', total: '-1500.00' },
    { month: '2025-03', total: '-3000.00' },
  ]);
});

test('an exit fee that was charged by mistake goes back, and waits for a new decision', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4', { months: 2 });
  await scenario.on('2025-05-02');
  await file.read('2025-04', '1000');
  await file.record('consumer-notice', { reason: 'switch', endsOn: '2025-05-05' });
  await file.record('exit-fee-charged');
  await scenario.on('2025-05-06');
  await file.withdraw('exit-fee-charged');
  expect([await file.invoices('exit-fee'), await file.tasks('exit-fee')]).toMatchObject([
    [{ total: '6600.00', instalments: [{ unpaid: '0.00' }] }, { total: '-6600.00' }],
    ['notice'],
  ]);
});

describe('a notice that leaves one day of a month', () => {
  const notice = { reason: 'switch', endsOn: '2025-04-01' };
  async function withAdvance() {
    const scenario = await inMemoryScenario('2025-02-03');
    const file = await scenario.join('tsukrovyk-4', { months: 2 });
    await scenario.on('2025-03-11');
    return file;
  }

  test("says that the whole month is billed ahead, and asks for that month's volume", async () => {
    const file = await withAdvance();
    expect(await file.warnings({ type: 'consumer-notice', ...notice })).toMatchObject([
      { asks: 'lastMonthKwh', text: { en: expect.stringContaining('only 1 of the days of 2025-04') } },
    ]);
    expect(await file.warnings({ type: 'voided', cause: 'bankrupt', endsOn: notice.endsOn })).toMatchObject([
      { asks: 'lastMonthKwh' },
    ]);
    expect(await file.warnings({ type: 'consumer-notice', ...notice, endsOn: '2025-04-30' })).toEqual([]);
  });

  test('lowers the advance to the volume that comes with it, and its withdrawal says so', async () => {
    const file = await withAdvance();
    await file.record('consumer-notice', { ...notice, lastMonthKwh: '40' });
    expect(await file.invoices(undefined, '2025-04')).toMatchObject([
      { instalments: [{ unpaid: '240.00' }] },
      { kind: 'adjustment', total: '-5760.00' },
    ]);
    expect(await file.warnings({ type: 'notice-withdrawn' })).toHaveLength(1);
  });
});

describe('a volume under a cost that was typed in', () => {
  async function settled() {
    const scenario = await inMemoryScenario('2025-03-03');
    const file = await scenario.join('delekta-8');
    await scenario.on('2025-05-02');
    await file.inputs('2025-04', { purchaseCost: '5000' });
    await file.read('2025-04', '1000');
    return file;
  }

  test('asks for the cost, and one correction bills both', async () => {
    const file = await settled();
    expect(await file.warnings({ type: 'consumption', month: '2025-04', kwh: '800' })).toMatchObject([
      { asks: 'inputs' },
    ]);
    await file.read('2025-04', '800', { inputs: { purchaseCost: '4000' } });
    expect([await file.invoices('correction'), await file.tasks('cost-unconfirmed')]).toMatchObject([
      [{ kwh: '-200', total: '-1260.00' }],
      [],
    ]);
  });

  test('that is changed alone is a task until the cost is entered again, changed or not', async () => {
    const file = await settled();
    await file.read('2025-04', '800');
    expect(await file.tasks('cost-unconfirmed')).toEqual(['2025-04']);
    expect(await file.warnings({ type: 'consumption', month: '2025-04', kwh: '700' })).toMatchObject([
      { text: { en: expect.stringContaining('typed in for 1000 kWh') } },
    ]);
    await file.inputs('2025-04', { purchaseCost: '5000' });
    expect(await file.tasks('cost-unconfirmed')).toEqual([]);
  });
});

test.each(['addendum-corrected', 'application-corrected'])(
  'sanctions on an advance past the true last day go back at once after %s',
  async (type) => {
    const scenario = await inMemoryScenario('2025-03-03');
    const byAddendum = type === 'addendum-corrected';
    const file = await scenario.join('delekta-8', { months: 3, endsOn: byAddendum ? '2025-04-30' : '2072-05-31' });
    await scenario.on('2025-04-01');
    if (byAddendum) await file.record('addendum', { endsOn: '2072-05-31' });
    await file.pay('13200.00');
    await scenario.on('2025-07-03');
    await file.record(type, { endsOn: '2025-05-31', reason });
    expect((await sanctionsBilled(file)).map(({ total }) => total)).toEqual(['76.84', '-76.84']);
    expect(await file.view()).toMatchObject({ debt: '0.00' });
  },
);

test('a payment pays the invoices that it names in their order, though a later one was issued after its day', async () => {
  const [scenario, file] = await readAs('1000');
  await scenario.on('2025-04-03');
  await file.pay('9000.00', { paidOn: '2025-03-10', invoiceIds: (await file.invoices()).map(({ id }) => id) });
  expect([await file.view(), await file.sanctions('2025-04-03')]).toMatchObject([
    { debt: '0.00', credit: '0.00' },
    NONE,
  ]);
});

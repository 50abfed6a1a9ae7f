import { afterAll, afterEach, expect, test } from 'vitest';
import { madeUpEdrpou } from '../../cli/demo/made-up.ts';
import { checkAccounts } from '../../store/check/accounts.ts';
import { privat24Csv } from '../../test/bank.ts';
import { contractRow, DEBT, portfolioCsv } from '../../test/portfolio.ts';
import { atFixedPrice } from '../../test/scenario/fixed-price.ts';
import { apply, upload } from '../../test/scenario/imports.ts';
import { liveScenario } from '../../test/scenario/live-driver.ts';
import { File, hours, tooLate, wrong } from '../../test/scenario/scenario.ts';

const reason = 'A mistake';
const scenario = await liveScenario('2025-01-03', afterAll);
const { driver } = scenario;
const [first, second, third, voided] = await atFixedPrice(scenario, 4);
for (const file of [first, second, third]) await file.read('2025-02', '1000');
await scenario.on('2025-04-02');

const get = (path) => driver.call('GET', path);
const rowsOf = async (path) => (await get(path)).data;

afterEach(async () => {
  const faults = [];
  await checkAccounts(driver.store, (fault) => faults.push(fault));
  expect(faults).toEqual([]);
});

test('a moved payment keeps its reference, which adds nothing when it is sent again for either contract', async () => {
  const payment = { reference: 'PB-1', documentNumber: '101', paidOn: '2025-03-10', amount: '9000.00' };
  const send = (file, more) => driver.change('POST', '/payments', { ...payment, contractId: file.id, ...more });
  const { id } = await send(first);
  await expect(send(second)).rejects.toMatchObject({ ...tooLate, field: 'reference' });

  const preview = await driver.call('POST', `/contracts/${first.id}/preview`, {
    type: 'payment-moved',
    paymentId: id,
    contractId: second.id,
    reason,
  });
  expect(preview).toMatchObject({
    after: { debt: '9000.00' },
    movedTo: { after: { debt: '0.00' }, issued: [{ kind: 'sanctions' }] },
  });
  const moves = await Promise.allSettled([1, 2, 3].map(() => first.move(id, second)));
  const [{ value: movedId }, ...others] = moves.filter(({ value }) => value);
  expect([others, await send(first), await send(second)]).toEqual([
    [],
    { id, reversed: true },
    { id: movedId, reversed: false },
  ]);
  expect(await rowsOf('/payments?reference=PB-1&sort=recordedOn&order=asc')).toMatchObject([
    { id, reason, replacedBy: { id: movedId, contractId: second.id } },
    { id: movedId, documentNumber: '101', reversedOn: null },
  ]);
  expect(await second.view()).toMatchObject({ debt: '0.00', credit: '0.00' });

  await send(first, { reference: 'PB-2' });
  expect((await get('/payments?q=101&reversed=false')).total).toBe(2);
});

test("a statement line's payment is moved and restored with its line, and never counts twice", async () => {
  const { code } = (await third.view()).consumer;
  const statement = privat24Csv([
    { document: '7', code, amount: '500.00', paidOn: '2025-04-01', purpose: 'За електроенергію' },
  ]);
  await apply(driver, await upload(driver, statement));
  const [{ id }] = await get(`/contracts/${third.id}/payments`);
  const movedId = await third.move(id, first);
  await apply(driver, await upload(driver, `${statement}\r\n`)).catch(() => {});
  expect(await rowsOf('/statement-lines')).toMatchObject([{ state: 'assigned', doubt: null }]);
  const correction = { paidOn: '2025-03-01', amount: '500.00' };
  await expect(first.changePayment('payment-corrected', movedId, correction)).rejects.toMatchObject({
    ...tooLate,
    field: 'paidOn',
  });

  await first.reverse(movedId);
  const [line] = await rowsOf('/statement-lines?state=open');
  await driver.call('POST', `/statement-lines/${line.id}/dismissal`, { reason });
  await expect(first.restore(movedId)).rejects.toMatchObject({
    ...tooLate,
    message: expect.stringContaining('Only 0.00 UAH'),
  });
  expect((await get('/payments?amount=500.00&reversed=false')).total).toBe(0);
});

async function importLine(file, line) {
  const { code } = (await file.view()).consumer;
  const statement = privat24Csv([{ code, purpose: 'За електроенергію', ...line }]);
  expect(await apply(driver, await upload(driver, statement))).toMatchObject({ state: 'applied' });
  return (await get(`/payments?amount=${line.amount}&reversed=false`)).total;
}

test('a typed payment that was moved to another consumer is not paid again by its statement line', async () => {
  await third.move(await third.pay('611.00', { paidOn: '2025-03-31' }), first);
  expect(await importLine(third, { document: '8', amount: '611.00', paidOn: '2025-03-31' })).toBe(1);
});

test('a payment that was corrected does not hold up a statement with its old sum', async () => {
  const paidOn = '2025-03-31';
  await third.changePayment('payment-corrected', await third.pay('622.00', { paidOn }), { paidOn, amount: '62.20' });
  expect(await importLine(third, { document: '9', amount: '622.00', paidOn })).toBe(1);
});

test('the history has readings when they are asked for, and says which entries are withdrawn', async () => {
  await third.read('2025-02', hours('2025-02', '1.5'));
  await third.record('compensation-granted', { amount: '5.00', reason });
  await third.withdraw('compensation-granted');
  const history = await get(`/contracts/${third.id}/history?readings=true`);
  expect(history.filter(({ type }) => ['readings', 'compensation-granted'].includes(type))).toMatchObject([
    { on: '2025-03-03', month: '2025-02', kwh: '1000', days: 0 },
    { on: '2025-04-02', kwh: '1008.0', days: 28 },
    { id: expect.any(String), withdrawn: true },
  ]);
});

test('the workflows take up a contract whose voiding is withdrawn', async () => {
  await voided.record('voided', { cause: 'bankrupt', endsOn: '2025-02-10' });
  await voided.withdraw('voided');
  await voided.read('2025-03', '100');
  expect([await voided.invoices(), await get(`/contracts/${voided.id}/workflows`)]).toMatchObject([
    [{ kind: 'final', month: '2025-03', total: '900.00' }],
    expect.arrayContaining([expect.objectContaining({ listener: 'contract', step: 'supply', finished: false })]),
  ]);
});

test('a rejected application gives up its number, and a corrected one is found by its new number and code', async () => {
  const rejected = [];
  while (rejected.length < 2)
    rejected.push(await scenario.join('tsukrovyk-4', { number: '77', facts: { ownsSite: false } }));
  const file = await scenario.join('tsukrovyk-4', { number: '78' });
  const { consumerId, consumer } = await get(`/contracts/${file.id}`);
  const correct = (fields) => file.record('application-corrected', { reason, ...fields });
  await expect(correct({ number: (await first.view()).number })).rejects.toMatchObject({ ...tooLate, field: 'number' });
  await expect(correct({ consumer: { ...consumer, code: '12345679' } })).rejects.toMatchObject(wrong('consumer.code'));

  const code = madeUpEdrpou(77_002);
  await correct({ number: '77', consumer: { ...consumer, code } });
  expect(await rowsOf(`/contracts?q=${code}`)).toMatchObject([{ id: file.id, number: '77' }]);
  expect((await get(`/contracts/${file.id}`)).consumerId).toBe(consumerId);
  expect(await Promise.all(rejected.map(async (one) => (await one.view()).number))).toEqual([
    '77 (відхилено)',
    '77 (відхилено 2)',
  ]);

  const known = await get(`/contracts/${first.id}`);
  await correct({ consumer: known.consumer });
  expect((await rowsOf(`/contracts?consumerId=${known.consumerId}`)).map(({ id }) => id)).toContain(file.id);
});

test('a takeover is undone and made again from the mended file, and its debt is then corrected in the lists too', async () => {
  async function takeOver(more) {
    await apply(driver, await upload(driver, portfolioCsv(contractRow(90_001, { ...DEBT, ...more }))));
    return new File(driver, (await rowsOf('/contracts?q=90001&status=active'))[0].id);
  }
  const mistaken = await takeOver({ firstMonth: '2025-03' });
  await mistaken.record('takeover-undone', { reason });
  expect(await rowsOf('/contracts?q=90001&month=2025-03&settled=false')).toEqual([]);
  expect((await get(`/contracts/${mistaken.id}/workflows`)).filter(({ finished }) => !finished)).toEqual([]);

  const file = await takeOver();
  const [{ id: invoiceId, number, month, issuedOn }] = await file.invoices();
  const debt = { number, month, issuedOn, instalments: [{ dueOn: '2025-02-14', amount: '365.04' }] };
  await file.record('opening-debt-corrected', { invoiceId, debt, reason });
  expect(await get('/invoices?kind=opening-debt&state=standing')).toMatchObject({
    sums: { payable: '365.04', unpaid: '365.04' },
  });
});

test('a closed contract no longer asks for its notice to be delivered', async () => {
  const file = await scenario.join('delekta-8', { supplyFrom: '2025-08-01' });
  await scenario.on('2025-04-08');
  await file.record('voided', { cause: 'bankrupt', endsOn: '2025-04-08' });
  expect(await file.tasks('notice-undelivered')).toHaveLength(1);
  await scenario.on('2025-04-09');
  expect([(await file.view()).status, await driver.tasks(file.id)]).toEqual(['closed', []]);
});

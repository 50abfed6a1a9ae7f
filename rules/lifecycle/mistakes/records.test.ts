import { describe, expect, test } from 'vitest';
import { madeUpEdrpou } from '../../../cli/demo/made-up.ts';
import { hours, inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { actOf } from '../../billing/periods/acts.ts';
import { statementOf } from '../../contract/account/statement.ts';
import { ContractState } from '../../contract/state.ts';
import { windUp } from '../ending/closing.ts';

const reason = 'A mistake';

async function joined(offer, details) {
  const scenario = await inMemoryScenario('2025-03-03');
  return [scenario, await scenario.join(offer, details)];
}

describe('an addendum typed as 2072', () => {
  async function prolonged() {
    const [scenario, file] = await joined('delekta-8', { months: 3, endsOn: '2025-04-30' });
    await scenario.on('2025-03-15');
    expect(await file.tasks('term-lapsing')).toEqual([]);
    await scenario.on('2025-03-16');
    expect(await file.tasks('term-lapsing')).toEqual(['2025-04-30']);
    expect(await file.warnings({ type: 'addendum', endsOn: '2072-12-31' })).toHaveLength(1);
    await file.record('addendum', { endsOn: '2072-12-31' });
    expect(await file.tasks('term-lapsing')).toEqual([]);
    return [scenario, file];
  }

  test('is withdrawn, the consumer is told, and what was billed ahead under it is cancelled', async () => {
    const [scenario, file] = await prolonged();
    await scenario.on('2025-04-15');
    await file.withdraw('addendum');
    expect([await file.view(), await file.invoices('advance', '2025-05')]).toMatchObject([
      { endsOn: '2025-04-30' },
      [{ status: 'cancelled' }],
    ]);
    expect((await file.messages('addendum')).map(({ details }) => details.endsOn)).toEqual([
      '2072-12-31',
      '2025-04-30',
    ]);
  });

  test('cannot be withdrawn once an added month is settled, but its day can be corrected', async () => {
    const [scenario, file] = await prolonged();
    await scenario.on('2025-06-02');
    await file.read('2025-05', '1000', { inputs: { purchaseCost: '5000' } });
    await expect(file.withdraw('addendum')).rejects.toMatchObject(tooLate);
    const correct = (endsOn) => file.record('addendum-corrected', { endsOn, reason });
    await expect(correct('2025-04-30')).rejects.toMatchObject(wrong('endsOn'));
    await expect(correct('2025-05-20')).rejects.toMatchObject(tooLate);
    await correct('2027-12-31');
    expect(await file.view()).toMatchObject({ status: 'active', endsOn: '2027-12-31' });
  });
});

test('a contract that was voided by mistake goes on, bills its months, and can end again', async () => {
  const [scenario, file] = await joined('tsukrovyk-4', { months: 3 });
  await scenario.on('2025-04-12');
  await file.record('voided', { cause: 'bankrupt', endsOn: '2025-04-05' });
  await scenario.on('2025-04-14');
  await file.withdraw('voided');
  await scenario.on('2025-05-10');
  await file.read('2025-04', '1000');
  const billed = (await file.invoices())
    .filter(({ kind }) => kind !== 'sanctions')
    .map(({ kind, month, status }) => `${kind} ${month} ${status}`);
  expect(billed).toEqual([
    'advance 2025-04 issued',
    'advance 2025-05 issued',
    'advance 2025-06 issued',
    'final 2025-04 issued',
  ]);
  await file.record('voided', { cause: 'bankrupt', endsOn: '2025-05-09' });
  expect(await file.told('ended')).toEqual(['2025-04-12', '2025-05-10']);
});

describe('an application', () => {
  const correct = (file, fields) => file.record('application-corrected', { reason, ...fields });
  const consumer = { name: 'ТОВ «Правильне»', code: madeUpEdrpou(77_001), kind: 'business' };

  test('takes its right number, code and power, and keeps on record what it said', async () => {
    const [, file] = await joined('tsukrovyk-4', { number: '11' });
    const [{ eic }] = (await file.view()).sites;
    const sites = [{ eic, permittedKw: '50' }];
    await correct(file, { number: '1', consumer, sites, supplyFrom: '2025-04-01' });
    expect(await file.view()).toMatchObject({ number: '1', consumer, sites });
    const { was } = (await file.state()).contract.events.at(-1);
    expect([was, Object.keys(was)]).toMatchObject([
      { number: '11', sites: [{ permittedKw: '10000' }] },
      ['number', 'consumer', 'sites'],
    ]);
    await expect(correct(file, { number: '1' })).rejects.toMatchObject(wrong('body'));
  });

  test('keeps what an issued invoice prints, and still takes its right power', async () => {
    const [scenario, file] = await joined('tsukrovyk-4');
    await scenario.on('2025-03-10');
    for (const [field, change] of Object.entries({
      number: { number: '1' },
      'consumer.code': { consumer },
      supplyFrom: { supplyFrom: '2025-04-02' },
    })) {
      await expect(correct(file, change)).rejects.toMatchObject({ ...tooLate, field });
    }
    await correct(file, { sites: [{ eic: (await file.view()).sites[0].eic, permittedKw: '50' }] });
    expect((await file.view()).sites).toMatchObject([{ permittedKw: '50' }]);
  });

  test('whose first day was typed a year late is billed from the right one', async () => {
    const [scenario, file] = await joined('tsukrovyk-4', { supplyFrom: '2026-04-01', declared: { '2025-04': '1000' } });
    await scenario.on('2025-03-20');
    await expect(correct(file, { supplyFrom: '2025-03-03' })).rejects.toMatchObject(wrong('supplyFrom'));
    await correct(file, { supplyFrom: '2025-04-01' });
    expect([await file.view(), await file.invoices()]).toMatchObject([
      { endsOn: '2025-12-31' },
      [{ kind: 'advance', month: '2025-04', issuedOn: '2025-03-20' }],
    ]);
  });

  test('whose first day was typed a month early asks for nothing in that month', async () => {
    const [scenario, file] = await joined('delekta-8', { declared: { '2025-05': '1000' } });
    await scenario.on('2025-03-20');
    expect(await file.tasks('missing-data')).toHaveLength(1);
    await correct(file, { supplyFrom: '2025-05-01' });
    await scenario.on('2025-05-02');
    expect([await file.tasks('missing-data'), await file.invoices()]).toMatchObject([[], [{ month: '2025-05' }]]);
  });
});

describe('a takeover', () => {
  /** At an NBU rate of 15.5% each 3,650.00 bears 3.10 of penalty a day. */
  const debt = (number, amount) => ({
    number,
    month: '2025-01',
    issuedOn: '2025-02-05',
    instalments: [{ dueOn: '2025-02-14', amount }],
  });
  async function takenOver(more) {
    const scenario = await inMemoryScenario('2025-03-20');
    const file = await scenario.takeOver('tsukrovyk-4', {
      firstMonth: '2025-06',
      debts: [debt('СФ-17', '36500.00')],
      ...more,
    });
    return [scenario, file, (await file.invoices())[0].id];
  }

  test('is undone while nothing is issued or paid, and then owes, asks and bills nothing', async () => {
    const [scenario, file] = await takenOver({ credit: '50' });
    const id = await file.pay('10.00');
    await expect(file.record('takeover-undone', { reason })).rejects.toMatchObject(tooLate);
    await file.reverse(id);
    await file.record('takeover-undone', { reason });
    await scenario.on('2025-07-01');
    expect(await file.view()).toMatchObject({ status: 'rejected', debt: '0.00', credit: '0.00', refundDue: '0.00' });
    expect([await file.driver.tasks(file.id), await file.told('rejected'), await file.told('invoice')]).toEqual([
      [],
      [],
      [],
    ]);
  });

  test('stands once an invoice is issued, but its debt is mended, with the sanctions and the payment that named it', async () => {
    const [scenario, file, invoiceId] = await takenOver();
    await file.record('opening-debt-added', {
      debt: { ...debt('СФ-9', '3650.00'), instalments: [{ dueOn: '2025-02-10', amount: '3650.00' }] },
      reason,
    });
    await file.pay('3650.00', { invoiceId });
    await scenario.on('2025-04-02');
    await expect(file.record('takeover-undone', { reason })).rejects.toMatchObject(tooLate);
    await file.record('opening-debt-corrected', { invoiceId, debt: debt('СФ-17', '3650.00'), reason });
    expect(await file.invoices('opening-debt')).toMatchObject([
      { status: 'cancelled', correctedBy: [{ number: 'СФ-17' }] },
      { number: 'СФ-9', instalments: [{ unpaid: '3650.00' }] },
      { number: 'СФ-17', instalments: [{ unpaid: '0.00' }] },
    ]);
    // 13 days of СФ-9, and the day on which СФ-17 was paid.
    const penalties = (await file.invoices('sanctions')).map(({ penalty }) => Number(penalty));
    expect((penalties[0] + penalties[1]).toFixed(2)).toBe('43.40');
    await expect(file.record('opening-debt-corrected', { invoiceId, reason })).rejects.toMatchObject(tooLate);
  });

  test('takes a debt that the old system billed after it, on the day of that invoice', async () => {
    const [scenario, file] = await takenOver();
    await scenario.on('2025-03-25');
    const late = {
      number: 'СФ-31',
      month: '2025-02',
      issuedOn: '2025-03-24',
      instalments: [{ dueOn: '2025-03-31', amount: '70.00' }],
    };
    await file.record('opening-debt-added', { debt: late, reason });
    expect(statementOf(await file.state()).at(-1)).toMatchObject({ on: '2025-03-24', balance: '36570.00' });
  });

  test('refuses a debt twice or with impossible days, and takes its right credit', async () => {
    const [, file] = await takenOver();
    const add = (more) => file.record('opening-debt-added', { debt: { ...debt('СФ-17', '1.00'), ...more }, reason });
    await expect(add()).rejects.toMatchObject({ ...tooLate, field: 'debt.number' });
    await expect(add({ number: 'СФ-18', month: '2025-06' })).rejects.toMatchObject(wrong('debt.month'));
    await expect(add({ number: 'СФ-18', issuedOn: '2025-03-21' })).rejects.toMatchObject(wrong('debt.issuedOn'));
    await file.record('opening-credit-corrected', { credit: '500.00', reason });
    expect(await file.view()).toMatchObject({ debt: '36000.00', takeover: { credit: '500.00' } });
  });
});

test('a signature stays with the figures that were signed, and the corrective act asks for its own', async () => {
  const [scenario, file] = await joined('solipower');
  await scenario.flatHours('2025-04');
  await file.plan('2025-04', hours('2025-04', 1));
  await scenario.on('2025-05-02');
  await file.read('2025-04', '720');
  await file.record('act-signed', { month: '2025-04' });
  const [{ total }] = await file.invoices('final');
  await scenario.on('2025-05-20');
  await file.read('2025-04', '700');
  const act = async () => actOf(await file.state(), '2025-04');
  expect(await act()).toMatchObject({
    status: 'issued',
    correctedOn: '2025-05-20',
    signBy: '2025-05-27',
    signed: { on: '2025-05-02', kwh: '720', total },
  });
  expect(await file.told('act-to-sign')).toEqual(['2025-05-02', '2025-05-20']);
  await file.record('act-signed', { month: '2025-04' });
  expect(await act()).toMatchObject({ status: 'signed', signed: { kwh: '700' } });
});

test('a warning of disconnection that lapsed on a payment stays lapsed when that is reversed, and staff are told', async () => {
  const [scenario, file] = await joined('tsukrovyk-4');
  await scenario.on('2025-03-20');
  await file.record('disconnection-warned');
  const id = await file.pay('6000.00');
  await scenario.on('2025-04-25');
  await file.reverse(id);
  expect([(await file.view()).connection, await file.tasks('warning-lapsed')]).toEqual([
    { state: 'connected' },
    ['2025-03-20'],
  ]);
  await expect(file.record('disconnected')).rejects.toMatchObject(tooLate);
  await file.record('disconnection-warned');
  expect([(await file.view()).connection.state, await file.tasks('warning-lapsed')]).toEqual(['warned', []]);
});

test('an ended contract whose true last day is later, and past too, opens the months between and tells that day', async () => {
  const [scenario, file] = await joined('delekta-8', { months: 3, endsOn: '2025-04-30' });
  await scenario.on('2025-07-03');
  const { told, openedMonths } = (await file.state()).contract;
  await file.record('application-corrected', { endsOn: '2025-06-30', reason });
  const { contract, reference, today } = await file.state();
  // A live workflow wakes in the step where it waited, while this driver runs each from its start.
  const onWaking = new ContractState({ ...contract, told, openedMonths }, reference, today);
  expect(await windUp(onWaking)).toMatchObject({ next: 'start-over' });
  expect(contract.openedMonths).toEqual(['2025-04', '2025-05', '2025-06']);
  expect((await file.messages('ended')).map(({ details }) => details.endsOn)).toEqual(['2025-04-30', '2025-06-30']);
});

test('a first day corrected into another year keeps the last day that comes with it', async () => {
  const [, file] = await joined('delekta-8', { supplyFrom: '2026-01-01' });
  await file.record('application-corrected', { supplyFrom: '2025-12-01', endsOn: '2026-12-31', reason });
  expect(await file.view()).toMatchObject({ supplyFrom: '2025-12-01', endsOn: '2026-12-31' });
});

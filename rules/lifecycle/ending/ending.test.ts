import { describe, expect, test } from 'vitest';
import { inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';

async function runningOn(day, offer = 'tsukrovyk-4', details = { months: 3 }) {
  const scenario = await inMemoryScenario(`${day.slice(0, 4)}-03-03`);
  const file = await scenario.join(offer, details);
  await scenario.on(day);
  return [scenario, file];
}
const leave = (file, endsOn, reason = 'leave') => file.record('consumer-notice', { reason, endsOn });
const notice = (file, ground, endsOn) => file.record('supplier-notice', { ground, endsOn });

describe("the supplier's notice", () => {
  test('takes 20 days, and needs something overdue', async () => {
    const [scenario, file] = await runningOn('2025-03-17');
    await expect(notice(file, 'overdue')).rejects.toMatchObject(tooLate);
    await scenario.on('2025-03-18');
    await expect(notice(file, 'overdue', '2025-04-06')).rejects.toMatchObject(wrong('endsOn'));
    await notice(file, 'overdue');
    await scenario.on('2025-04-07');
    expect(await file.view()).toMatchObject({ status: 'terminating', endsOn: '2025-04-07' });
    await scenario.on('2025-04-08');
    expect([(await file.view()).status, await file.told('termination-notice'), await file.told('ended')]).toEqual([
      'ended',
      ['2025-03-18'],
      ['2025-04-08'],
    ]);
  });

  test('for a breach waits five working days for its cure', async () => {
    const [scenario, file] = await runningOn('2025-03-10', 'solipower');
    await file.record('breach-noticed', { reason: 'Access to the meter was refused' });
    await scenario.on('2025-03-17');
    await expect(notice(file, 'breach')).rejects.toMatchObject(tooLate);
    await scenario.on('2025-03-18');
    expect(await file.tasks('breach-uncured')).toHaveLength(1);
    await notice(file, 'breach');
    await file.record('notice-withdrawn');
    await file.record('breach-cured');
    await expect(notice(file, 'breach')).rejects.toMatchObject(tooLate);
  });

  test("for lack of benefit is Tsukrovyk's alone", async () => {
    const [scenario, file] = await runningOn('2025-03-10');
    await notice(file, 'no-benefit');
    const others = [];
    for (const offer of ['delekta-8', 'solipower', 'ternogaz-1']) others.push(await scenario.join(offer));
    await scenario.on('2025-03-17');
    for (const other of others)
      await expect(notice(other, 'no-benefit')).rejects.toMatchObject({ ...tooLate, field: 'ground' });
  });
});

describe('any notice', () => {
  test('cancels advances wholly after the end, and withdrawing it revives them as they were', async () => {
    const [scenario, file] = await runningOn('2025-04-20');
    await file.pay('8000.00', { paidOn: '2025-03-17' });
    const before = [await file.invoices(), await file.sanctions('2025-04-20')];
    await leave(file, '2025-04-30', 'switch');
    expect(await file.invoices('advance')).toMatchObject([
      { status: 'issued' },
      { status: 'cancelled', instalments: [{ unpaid: '0.00' }] },
    ]);
    expect([await file.view(), await file.sanctions('2025-04-20')]).toMatchObject([
      { credit: '2000.00' },
      { penalty: '0.00' },
    ]);
    await file.record('notice-withdrawn');
    expect([await file.invoices(), await file.sanctions('2025-04-20')]).toEqual(before);

    await leave(file, '2025-05-31');
    await scenario.on('2025-05-31');
    await file.record('notice-withdrawn');
    expect(await file.invoices('advance', '2025-06')).toMatchObject([{ issuedOn: '2025-05-31' }]);
  });

  test('after another must end the contract sooner, and withdrawing it revives the first', async () => {
    const [scenario, file] = await runningOn('2025-04-01');
    await leave(file, '2025-06-30');
    await expect(leave(file, '2025-06-30')).rejects.toMatchObject(tooLate);
    await notice(file, 'overdue');
    await file.record('notice-withdrawn');
    expect(await file.view()).toMatchObject({ status: 'terminating', endsOn: '2025-06-30' });
    await scenario.on('2025-07-01');
    await expect(file.record('notice-withdrawn')).rejects.toMatchObject(tooLate);
  });

  test('is cut to a term that does not prolong itself', async () => {
    const [, file] = await runningOn('2025-04-20', 'delekta-8', { endsOn: '2025-04-30' });
    await notice(file, 'overdue');
    expect((await file.view()).endsOn).toBe('2025-04-30');
  });

  test.each([
    ['2019-04-10', '2019-04-15', '2019-04-30'],
    ['2019-04-11', '2019-04-30', '2019-05-31'],
    ['2019-04-11', '2019-07-31', '2019-07-31'],
  ])("to Dniproazot on %s, asking for %s, ends it on a month's last day, %s", async (day, asked, endsOn) => {
    const [, file] = await runningOn(day, 'dniproazot-2');
    await leave(file, asked);
    expect((await file.view()).endsOn).toBe(endsOn);
  });
});

describe('exit fees', () => {
  test('Tsukrovyk charges the cost of the period before the last, once that is known, and follows its corrections', async () => {
    const [scenario, file] = await runningOn('2025-05-02');
    await leave(file, '2025-05-10');
    await scenario.on('2025-05-12');
    expect([await file.invoices('exit-fee'), await file.tasks('missing-data')]).toEqual([
      [],
      expect.arrayContaining(['settlement:2025-04']),
    ]);
    await file.read('2025-04', '1000');
    await file.read('2025-04', '900');
    expect(await file.invoices('exit-fee')).toMatchObject([
      { issuedOn: '2025-05-12', total: '6600.00', vat: '0.00' },
      { total: '-660.00' },
    ]);
  });

  test.each([
    ['a switch on 21 days', '2025-05-23', 'switch', undefined, 0],
    ['a switch on 20 days that the operator charges', '2025-05-22', 'switch', { type: 'exit-fee-charged' }, 1],
    [
      'a switch on 20 days that the operator waives',
      '2025-05-22',
      'switch',
      { type: 'exit-fee-waived', reason: 'The law' },
      0,
    ],
    ["leaving on the term's last day", '2025-12-31', 'leave', undefined, 0],
  ])('Tsukrovyk on %s', async (_, endsOn, reason, decision, fees) => {
    const [scenario, file] = await runningOn('2025-05-02');
    await file.read('2025-04', '1000');
    await leave(file, endsOn, reason);
    await scenario.on('2026-01-02');
    expect(await file.tasks('exit-fee')).toHaveLength(decision ? 1 : 0);
    if (decision) await scenario.driver.event(file.id, decision);
    expect([(await file.invoices('exit-fee')).length, await file.tasks('exit-fee')]).toEqual([fees, []]);
  });

  test.each([
    ['ternogaz-1', 'leave', ['4480.00']],
    ['ternogaz-1', 'switch', []],
    ['delekta-8', 'leave', []],
    ['solipower', 'leave', []],
  ])('%s on a short notice to %s charges %j of what was ordered and not paid', async (offer, reason, totals) => {
    const [scenario, file] = await runningOn('2025-04-05', offer);
    await leave(file, '2025-04-10', reason);
    await file.pay('2000.00');
    await scenario.on('2025-04-11');
    await file.pay('100.00');
    expect([(await file.invoices('exit-fee')).map(({ total }) => total), await file.tasks('exit-fee')]).toEqual([
      totals,
      [],
    ]);
  });
});

describe('an exit fee', () => {
  test.each([
    ['switch', { type: 'exit-fee-charged' }, []],
    ['leave', { type: 'exit-fee-waived', reason: 'The law' }, [{ total: '6600.00' }]],
  ])(
    'on a notice to %s is not touched by a decision on a second notice that was withdrawn',
    async (reason, decision, fees) => {
      const [scenario, file] = await runningOn('2025-05-02');
      await file.read('2025-04', '1000');
      await leave(file, '2025-05-25', reason);
      await leave(file, '2025-05-10', 'switch');
      await scenario.driver.event(file.id, decision);
      await file.record('notice-withdrawn');
      await scenario.on('2025-05-26');
      expect(await file.invoices('exit-fee')).toMatchObject(fees);
    },
  );

  test('follows the offer that governs the last period', async () => {
    const [scenario, file] = await runningOn('2025-03-08', 'delekta-8', {
      months: 2,
      facts: { hourlyMetering: false },
    });
    await leave(file, '2025-05-20');
    await file.record('offer-changed', { offer: 'tsukrovyk-4' });
    await scenario.on('2025-05-21');
    await file.read('2025-04', '1000');
    expect(await file.invoices('exit-fee')).toMatchObject([{ total: '6600.00' }]);
  });
});

describe('voiding', () => {
  test('ends the contract on the day given, even a past one, with no fee', async () => {
    const [, file] = await runningOn('2025-05-20');
    await file.read('2025-04', '1000');
    await leave(file, '2025-05-31');
    await expect(file.record('voided', { cause: 'bankrupt', endsOn: '2025-04-29' })).rejects.toMatchObject(tooLate);
    await file.record('voided', { cause: 'owner-changed', endsOn: '2025-05-15' });
    expect([await file.view(), await file.invoices('exit-fee')]).toMatchObject([
      { status: 'ended', endsOn: '2025-05-15' },
      [],
    ]);
  });

  test('a change of owner does not void Ternogaz', async () => {
    const [, file] = await runningOn('2025-04-05', 'ternogaz-1');
    await expect(file.record('voided', { cause: 'owner-changed', endsOn: '2025-04-05' })).rejects.toMatchObject(
      tooLate,
    );
  });
});

describe('closing', () => {
  test('comes when the short last period is settled and refunded, and a correction undoes it', async () => {
    const [scenario, file] = await runningOn('2025-03-12');
    await file.pay('6000.00');
    await leave(file, '2025-04-10', 'switch');
    await scenario.on('2025-04-11');
    await file.read('2025-04', '300');
    expect(await file.view()).toMatchObject({ status: 'ended', credit: '0.00', refundDue: '4020.00' });
    await file.record('refund-paid', { amount: '4020.00' });
    expect((await file.view()).status).toBe('closed');
    await file.read('2025-04', '310');
    expect(await file.view()).toMatchObject({ status: 'ended', debt: '66.00' });
    await file.pay('66.00');
    expect((await file.view()).status).toBe('closed');
  });

  test('is undone while a correction waits for a figure', async () => {
    const [scenario, file] = await runningOn('2025-03-08', 'delekta-8', { endsOn: '2025-04-01' });
    await scenario.on('2025-04-02');
    await file.read('2025-04', '0');
    const stages = [(await file.view()).status];
    for (const kwh of ['10', '0']) {
      await file.read('2025-04', kwh);
      stages.push((await file.view()).status);
    }
    expect(stages).toEqual(['closed', 'ended', 'closed']);
  });

  test('names an index that is late in coming', async () => {
    const scenario = await inMemoryScenario('2026-09-01');
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2026-10-20');
    await leave(file, '2026-10-20');
    await file.pay('6000.00');
    await scenario.on('2026-11-14');
    await file.read('2026-10', '0');
    expect(await file.tasks('missing-data')).toEqual([]);
    await scenario.on('2026-11-15');
    expect(await file.tasks('missing-data')).toEqual(['series:cpi@2026-10']);
  });

  test('waits for the last inflation index', async () => {
    const [scenario, file] = await runningOn('2025-03-12');
    const paySanctions = async () => {
      const { id, total } = (await file.invoices('sanctions')).at(-1);
      await file.pay(total, { invoiceId: id });
    };
    await leave(file, '2025-04-10', 'switch');
    await scenario.on('2025-04-20');
    await file.read('2025-04', '1000');
    await file.pay('6600.00');
    await paySanctions();
    await scenario.on('2025-05-01');
    await paySanctions();
    await scenario.on('2025-05-31');
    expect(await file.view()).toMatchObject({ status: 'ended', debt: '0.00' });
    await scenario.on('2025-06-01');
    await paySanctions();
    expect([(await file.invoices('sanctions')).at(-1).inflation, (await file.view()).status]).toEqual([
      '42.00',
      'closed',
    ]);
  });
});

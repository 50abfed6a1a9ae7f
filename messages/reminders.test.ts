import { describe, expect, test } from 'vitest';
import { daysOf } from '../rules/base/days/day.ts';
import { ALL_OFFERS } from '../rules/catalog/messages/setting.ts';
import { DeadlineKind, deadlinesOf } from '../rules/lifecycle/deadlines.ts';
import { emptyScenario, hours, inMemoryScenario } from '../test/scenario/scenario.ts';
import { variantOf } from '../test/shipped.ts';
import { recheck } from './recheck.ts';

const MONDAY = '2025-03-03';
const APRIL = '2025-04';

const ofApril = async (file, kind) => (await file.messages(kind)).filter(({ details }) => details.month === APRIL);
const daysOfApril = async (file, kind) => (await ofApril(file, kind)).map(({ createdOn }) => createdOn);

/** A message of the kind, by default the first, as it would be sent now. */
async function asSentNow(file, kind, index = 0) {
  const message = (await file.messages(kind))[index];
  const loadPeriod = (month) => file.driver.period(file.id, month);
  return recheck(message, async () => ({ state: await file.state(), loadPeriod }));
}

test('under every offer, each deadline has been named in a message by the day that it comes', async () => {
  const scenario = await inMemoryScenario('2025-09-22');
  await scenario.publish(variantOf('dniproazot-2', { joining: { openTo: undefined } }), 1);
  const files = {};
  for (const offer of scenario.driver.reference.offers.keys())
    files[offer] = await scenario.join(offer, { supplyFrom: '2025-11-01', months: 4 });
  const happenings = {
    '2025-10-31': () => files['delekta-8'].record('breach-noticed', { reason: 'No access' }),
    '2025-11-20': () => files['delekta-8'].record('disconnection-warned'),
    '2025-12-03': async () => {
      await scenario.flatHours('2025-11');
      await files.solipower.record('plan-spread', { month: '2025-11' });
      await files.solipower.read('2025-11', '1000');
    },
  };
  const seen = new Set();
  for (const day of daysOf({ from: '2025-09-23', to: '2026-01-20' })) {
    const coming = [];
    for (const file of Object.values(files))
      coming.push(...deadlinesOf(await file.state()).map((one) => ({ ...one, file })));
    await scenario.on(day);
    for (const { kind, file } of coming.filter(({ on }) => on === day)) {
      const messages = [
        ...(await scenario.driver.messages(file.id)),
        ...(await scenario.driver.messages(file.id, 'staff')),
      ];
      // An advance that goes out on its day announces itself.
      const isNamed = ({ kind: sent, createdOn, details }) =>
        JSON.stringify(details).includes(day) || (kind === 'advance-issued' && sent === 'invoice' && createdOn === day);
      expect(messages.some(isNamed), `${kind} on ${day}`).toBe(true);
      seen.add(kind);
    }
    await happenings[day]?.();
  }
  expect(seen).toEqual(new Set(DeadlineKind.options));
});

describe('the consumer', () => {
  test('hears of an application and of each payment on its day, and of a repeated payment once', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2025-03-12');
    await file.pay('100.00', { reference: 'same' });
    await file.pay('100.00', { reference: 'same' });
    expect(await file.messages('application-received')).toMatchObject([
      { createdOn: MONDAY, details: { checkEndsOn: '2025-03-06' } },
    ]);
    expect(await file.told('payment-received')).toEqual(['2025-03-12']);
  });

  test.each([
    ['tsukrovyk-4', '2025-04-10', '2025-04-13'],
    ['delekta-8', '2025-04-10', '2025-04-14'],
    ['solipower', '2025-04-28', '2025-04-30'],
    ['ternogaz-1', '2025-03-21', '2025-03-25'],
  ])('under %s hears on %s that the volume can be changed until %s', async (offer, createdOn, lastDay) => {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join(offer);
    await scenario.on('2025-05-01');
    await scenario.driver.redo();
    expect(await ofApril(file, 'volume-change')).toMatchObject([{ createdOn, details: { lastDay } }]);
  });

  test('is not invited to change a volume that the offer has fixed', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    await scenario.publish(variantOf('delekta-8', { volume: { changeAfterAdvance: false } }), 1);
    const file = await scenario.join('delekta-8');
    await scenario.on('2025-05-01');
    expect(await ofApril(file, 'volume-change')).toEqual([]);
  });

  test.each([
    ['ternogaz-1', '2025-02-28', '2025-03-05'],
    ['solipower', '2025-03-26', '2025-03-31'],
  ])(
    'under %s is asked on %s for the plan that is due by %s, unless it has come',
    async (offer, createdOn, lastDay) => {
      const scenario = await inMemoryScenario('2025-02-17');
      const [late, prompt] = [
        await scenario.join(offer, { supplyFrom: '2025-04-01' }),
        await scenario.join(offer, { supplyFrom: '2025-04-01' }),
      ];
      await scenario.on('2025-02-27');
      await prompt.plan(APRIL, hours(APRIL, 1));
      await scenario.on('2025-04-01');
      expect(await ofApril(late, 'plan-due')).toMatchObject([{ createdOn, details: { lastDay } }]);
      expect(await ofApril(prompt, 'plan-due')).toEqual([]);
    },
  );

  test('is asked for a volume on the day of the advance that lacks it, and staff hear why it has not gone out', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join('tsukrovyk-4', { declared: {} });
    await scenario.on('2025-03-12');
    expect(await file.told('volume-due')).toEqual(['2025-03-10']);
    expect(await file.messages('invoice-due-out')).toMatchObject([
      {
        createdOn: '2025-03-10',
        details: { invoiceKind: 'advance', missing: [{ en: expect.stringContaining('No volume is declared') }] },
      },
    ]);
    await file.declare(APRIL, '1000');
    expect([await asSentNow(file, 'volume-due'), await asSentNow(file, 'invoice-due-out')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('is asked for readings on the day after the period, unless they are in', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const [late, prompt] = [await scenario.join('delekta-8'), await scenario.join('delekta-8')];
    await scenario.on('2025-04-30');
    await prompt.read(APRIL, '1000');
    await scenario.on('2025-05-20');
    expect([await late.told('readings-due'), await prompt.told('readings-due')]).toEqual([['2025-05-01'], []]);
  });

  test('gets an act with its final invoice, and a reminder two working days before its last day if it is unanswered', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const files = [await scenario.join('solipower'), await scenario.join('solipower')];
    for (const file of files) await file.plan(APRIL, hours(APRIL, 1));
    await scenario.on('2025-05-02');
    await scenario.flatHours(APRIL);
    for (const file of files) await file.read(APRIL, hours(APRIL, 1));
    const [silent, signing] = files;
    await signing.record('act-signed', { month: APRIL });
    await scenario.on('2025-05-20');
    expect(await silent.messages('act-to-sign')).toMatchObject([
      { createdOn: '2025-05-02', details: { lastDay: '2025-05-15' } },
    ]);
    expect([await silent.told('act-due'), await signing.told('act-due')]).toEqual([['2025-05-13'], []]);
  });

  test('hears of the last day to decline a prolongation, however long before the end of the term it is', async () => {
    const scenario = await inMemoryScenario('2025-09-01');
    await scenario.publish(variantOf('tsukrovyk-4', { prolongation: { noticeBy: '60 days before term end' } }), 1);
    const [early, usual] = [await scenario.join('tsukrovyk-4'), await scenario.join('solipower')];
    await scenario.on('2025-12-31');
    expect(await early.messages('prolongation-due')).toMatchObject([
      { createdOn: '2025-10-27', details: { lastDay: '2025-11-01' } },
    ]);
    expect([await usual.told('term-ending'), await usual.told('prolongation-due')]).toEqual([
      ['2025-11-16'],
      ['2025-12-04'],
    ]);
  });

  test('who joined too late for the warning of the term’s end still hears of the last day to decline', async () => {
    const scenario = await inMemoryScenario('2025-11-20');
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2025-12-31');
    expect([await file.told('term-ending'), await file.told('prolongation-due')]).toEqual([[], ['2025-12-24']]);
  });
});

describe('staff', () => {
  test('hear a working day before the window closes on a missing fact, and not if it has come', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const unknown = { facts: { ownUse: undefined } };
    const [open, answered] = [await scenario.join('tsukrovyk-4', unknown), await scenario.join('tsukrovyk-4', unknown)];
    await scenario.on('2025-03-04');
    await answered.record('facts-updated', { facts: { ownUse: true } });
    await scenario.on('2025-03-10');
    expect([await open.told('check-closing'), await answered.told('check-closing')]).toEqual([['2025-03-05'], []]);
  });

  test.each([
    ['solipower', '2025-05-08'],
    ['dniproazot-2', '2025-05-01'],
  ])('hear under %s on %s that the final invoice and act are due out', async (offer, day) => {
    const scenario = await inMemoryScenario(MONDAY);
    await scenario.publish(variantOf('dniproazot-2', { joining: { openTo: undefined } }), 1);
    const file = await scenario.join(offer);
    await scenario.on('2025-05-20');
    expect(await daysOfApril(file, 'invoice-due-out')).toEqual([day]);
  });

  test('hear once the whole debt behind a notice and a warning is paid, though later debt stands', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join('tsukrovyk-4', { months: 2 });
    await scenario.on('2025-04-08');
    await file.record('supplier-notice', { ground: 'overdue', endsOn: '2025-05-31' });
    await file.record('disconnection-warned');
    await scenario.on('2025-04-21');
    await file.pay('5999.99');
    expect(await file.told('notice-paid-off')).toEqual([]);
    await file.pay('0.01');
    await scenario.on('2025-05-05');
    expect(await file.messages('notice-paid-off')).toMatchObject([
      { createdOn: '2025-04-21', details: { notice: 'termination', takesEffectOn: '2025-05-31' } },
      { createdOn: '2025-04-21', details: { notice: 'disconnection', takesEffectOn: '2025-04-22' } },
    ]);
  });
});

describe('after an outage', () => {
  test('a reminder whose deadline is still ahead goes late, and one whose deadline has passed is dropped', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const [tsukrovyk, delekta] = [await scenario.join('tsukrovyk-4'), await scenario.join('delekta-8')];
    await scenario.on('2025-04-01');
    await scenario.on('2025-04-14', { outage: true });
    expect([await daysOfApril(tsukrovyk, 'volume-change'), await daysOfApril(delekta, 'volume-change')]).toEqual([
      [],
      ['2025-04-14'],
    ]);
  });

  test('of half a year, only the last month’s readings are asked for', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join('delekta-8', { months: 8 });
    await scenario.on('2025-03-07');
    await scenario.on('2025-10-20', { outage: true });
    expect((await file.messages('readings-due')).map(({ details }) => details.month)).toEqual(['2025-09']);
    expect([await file.told('volume-change'), await file.told('payment-due')]).toEqual([[], []]);
  });
});

describe('just before it is sent', () => {
  async function reminded() {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2025-03-13');
    return { scenario, file };
  }

  test('a reminder asks only for what is still unpaid, and is dropped once that is nothing', async () => {
    const { file } = await reminded();
    await file.pay('1000.00');
    expect(await asSentNow(file, 'payment-due')).toMatchObject({ unpaid: '5000.00', dueOn: '2025-03-17' });
    await file.pay('5000.00');
    expect(await asSentNow(file, 'payment-due')).toBeUndefined();
  });

  test('an invoice asks only for what is still unpaid, and is sent though that is nothing', async () => {
    const { file } = await reminded();
    await file.pay('1000.00');
    expect((await asSentNow(file, 'invoice')).instalments).toEqual([{ dueOn: '2025-03-17', amount: '5000.00' }]);
    await file.pay('5000.00');
    expect(await asSentNow(file, 'invoice')).toMatchObject({ payable: '6000.00', instalments: [] });
  });

  test('a reminder is dropped once its due date has passed, and word of the arrears is not', async () => {
    const { scenario, file } = await reminded();
    await scenario.on('2025-03-18');
    expect(await asSentNow(file, 'payment-due')).toBeUndefined();
    expect(await asSentNow(file, 'payment-overdue')).toMatchObject({ unpaid: '6000.00' });
  });

  test('a warning is dropped once it is paid off, a notice once it is withdrawn, and thanks once the payment is reversed', async () => {
    const { scenario, file } = await reminded();
    await scenario.on('2025-03-20');
    await file.record('supplier-notice', { ground: 'overdue' });
    await file.record('disconnection-warned');
    const paymentId = await file.pay('6000.00');
    expect(await asSentNow(file, 'disconnection-warning')).toBeUndefined();
    expect(await asSentNow(file, 'termination-notice')).toMatchObject({ endsOn: '2025-04-09' });
    await file.record('notice-withdrawn');
    await file.reverse(paymentId);
    expect([await asSentNow(file, 'termination-notice'), await asSentNow(file, 'payment-received')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('a notice that was withdrawn is dropped though it has been given anew', async () => {
    const { scenario, file } = await reminded();
    await scenario.on('2025-03-20');
    await file.record('supplier-notice', { ground: 'overdue' });
    await scenario.on('2025-03-25');
    await file.record('notice-withdrawn');
    await file.record('consumer-notice', { reason: 'leave', endsOn: '2025-05-31' });
    await file.record('notice-withdrawn');
    await file.record('supplier-notice', { ground: 'overdue' });
    expect(await asSentNow(file, 'termination-notice')).toBeUndefined();
    expect(await asSentNow(file, 'notice-received')).toBeUndefined();
    expect(await asSentNow(file, 'termination-notice', 1)).toMatchObject({ endsOn: '2025-04-14' });
  });

  test('a warning that was paid off and a breach that was cured are dropped though later ones stand', async () => {
    const { scenario, file } = await reminded();
    await scenario.on('2025-03-20');
    await file.record('disconnection-warned');
    await file.record('breach-noticed', { reason: 'No access' });
    await file.pay('6000.00');
    await file.record('breach-cured');
    await file.record('breach-noticed', { reason: 'A broken seal' });
    await scenario.on('2025-04-01');
    await file.record('disconnection-warned');
    expect([await asSentNow(file, 'disconnection-warning'), await asSentNow(file, 'breach')]).toEqual([
      undefined,
      undefined,
    ]);
    expect(await asSentNow(file, 'disconnection-warning', 1)).toEqual({ disconnectFrom: '2025-04-15' });
    expect(await asSentNow(file, 'breach', 1)).toMatchObject({ reason: 'A broken seal' });
  });

  test('an act is sent however late, until it is answered', async () => {
    const { scenario, file } = await reminded();
    await scenario.on('2025-05-01');
    await file.read(APRIL, '1000');
    await scenario.on('2025-06-15');
    expect(await asSentNow(file, 'act-to-sign')).toMatchObject({ month: APRIL });
    await file.record('act-signed', { month: APRIL });
    expect(await asSentNow(file, 'act-to-sign')).toBeUndefined();
  });

  test('an advance that has been cancelled is dropped', async () => {
    const { file } = await reminded();
    await file.record('voided', { cause: 'bankrupt', endsOn: '2025-03-20' });
    expect(await asSentNow(file, 'invoice')).toBeUndefined();
  });
});

describe('settings', () => {
  const email = { channels: ['email'] };

  test('an offer’s own days win over those for all offers', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    await scenario.driver.setSending('volume-change', { ...email, daysAhead: 0 }, ALL_OFFERS);
    await scenario.driver.setSending('volume-change', { ...email, daysAhead: 5 }, 'tsukrovyk-4');
    const [own, shared] = [await scenario.join('tsukrovyk-4'), await scenario.join('delekta-8')];
    await scenario.on('2025-04-20');
    expect([await daysOfApril(own, 'volume-change'), await daysOfApril(shared, 'volume-change')]).toEqual([
      ['2025-04-07'],
      ['2025-04-14'],
    ]);
  });

  test('a reminder that is switched off is not raised, and the task of the arrears still is', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    await scenario.driver.setSending('payment-due', { channels: [], daysAhead: 2 }, 'tsukrovyk-4');
    await scenario.driver.setSending('payment-overdue', { channels: [] }, 'tsukrovyk-4');
    const file = await scenario.join('tsukrovyk-4');
    await scenario.on('2025-03-18');
    expect([await file.told('payment-due'), await file.told('payment-overdue')]).toEqual([[], []]);
    expect(await file.tasks('may-terminate')).toEqual(['overdue']);
  });

  test('more days ahead lose no reminder whose new day has passed, and repeat none that has gone', async () => {
    const scenario = await inMemoryScenario(MONDAY);
    const file = await scenario.join('delekta-8');
    await scenario.on('2025-04-07');
    await scenario.driver.setSending('payment-due', { ...email, daysAhead: 10 }, ALL_OFFERS);
    await scenario.on('2025-04-26');
    // Due on the 8th, the 15th and the 25th.
    expect(await file.told('payment-due')).toEqual(['2025-04-04', '2025-04-08', '2025-04-11']);
  });

  test('more days ahead lose no warning of the term’s end for a contract that is younger than they are', async () => {
    const scenario = emptyScenario('2025-10-20');
    const file = await scenario.join('delekta-8');
    await scenario.on('2025-11-03');
    await scenario.driver.setSending('term-ending', { ...email, daysAhead: 90 }, ALL_OFFERS);
    await scenario.on('2025-12-31');
    expect(await file.told('term-ending')).toEqual(['2025-11-03']);
  });
});

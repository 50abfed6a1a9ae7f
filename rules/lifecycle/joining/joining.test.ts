import { expect, test } from 'vitest';
import { inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';

const household = { consumer: { name: 'Зразок', code: '3000000008', kind: 'household' } };

test('silence is acceptance, on the calendar day after the third working day', async () => {
  const scenario = await inMemoryScenario('2025-03-11');
  const file = await scenario.join('tsukrovyk-4');
  await scenario.on('2025-03-14');
  expect([(await file.view()).status, await file.invoices()]).toEqual(['checking', []]);
  await scenario.on('2025-03-16');
  expect([(await file.view()).status, await file.told('accepted')]).toEqual(['active', ['2025-03-15']]);
  expect(await file.invoices()).toMatchObject([{ kind: 'advance', issuedOn: '2025-03-15' }]);
});

test.each([
  ['tsukrovyk-4', household, ['business']],
  [
    'tsukrovyk-4',
    { facts: { ownsSite: false, hasDistributionContract: false, ownUse: false } },
    ['owns-site', 'distribution-contract', 'own-use'],
  ],
  ['tsukrovyk-4', { facts: { meteringFits: false, hourlyMetering: true } }, ['metering', 'no-hourly-metering']],
  ['tsukrovyk-4', { facts: { owesPreviousSupplier: true, debtRestructured: true } }, ['no-debt']],
  ['delekta-8', { ...household, facts: { protectedConsumer: true } }, ['business', 'not-protected']],
  ['delekta-8', { declared: { '2019-04': '9000', '2019-05': '40000.01' } }, ['volume']],
  ['delekta-8', { declared: { '2019-04': '9000', '2019-05': '40000' } }, []],
  ['delekta-8', { lastYear: { '2018-05': '50000' } }, ['volume']],
  ['delekta-8', { lastYear: { '2018-03': '50000', '2018-04': '50000' } }, []],
  ['tsukrovyk-4', { declared: { '2025-03': '1000' } }, []],
  ['solipower', { facts: { hourlyMetering: false } }, ['hourly-metering']],
  ['ternogaz-1', { facts: { ownsSite: false, meteringFits: false } }, ['owns-site', 'metering']],
  [
    'ternogaz-1',
    { facts: { hasDistributionContract: false, transferNeedsNoApproval: false } },
    ['distribution-contract', 'transfer'],
  ],
  [
    'dniproazot-2',
    { facts: { ownsSite: false, hourlyMetering: false, hasDistributionContract: false } },
    ['owns-site', 'hourly-metering', 'distribution-contract'],
  ],
  ['dniproazot-2', { facts: { owesPreviousSupplier: true, debtRestructured: false } }, ['no-debt']],
  ['dniproazot-2', { ...household, facts: { owesPreviousSupplier: true, debtRestructured: true } }, []],
])('%s judges %j by its criteria: %j', async (offer, details, failedCriteria) => {
  const scenario = await inMemoryScenario(offer === 'tsukrovyk-4' ? '2025-03-03' : '2019-03-04');
  const file = await scenario.join(offer, details);
  expect(await file.view()).toMatchObject({ status: failedCriteria.length ? 'rejected' : 'checking', failedCriteria });
  expect(await file.told('rejected')).toHaveLength(Math.min(1, failedCriteria.length));
});

test.each([
  ['tsukrovyk-4', {}, '2025-03-04', '2025-12-31'],
  ['tsukrovyk-4', { supplyFrom: '2026-01-01' }, '2025-03-04', '2026-12-31'],
  ['delekta-8', {}, '2025-04-01', '2025-12-31'],
  ['solipower', { endsOn: '2025-08-31' }, '2025-03-03', '2025-08-31'],
  ['ternogaz-1', {}, '2025-03-04', null],
])('%s with %j is in force from %s to %s', async (offer, details, effectiveFrom, endsOn) => {
  const file = await (await inMemoryScenario('2025-03-03')).join(offer, details);
  expect(await file.view()).toMatchObject({ effectiveFrom, endsOn });
});

test.each([
  ['tsukrovyk-4', { supplyFrom: '2019-04-01' }, 'supplyFrom'],
  ['dniproazot-2', { supplyFrom: '2019-07-02' }, 'supplyFrom'],
  ['delekta-8', { supplyFrom: '2019-03-04' }, 'supplyFrom'],
  ['dniproazot-2', { endsOn: undefined }, 'endsOn'],
  ['ternogaz-1', { endsOn: '2019-12-31' }, 'endsOn'],
  ['solipower', { parameters: {} }, 'parameters.openingPrice'],
  ['solipower', { parameters: { openingPrice: '5', firstShare: '41' } }, 'parameters'],
  ['delekta-8', { parameters: { margin: '1' } }, 'parameters.margin'],
  ['delekta-8', { facts: { ownSite: true } }, 'facts.ownSite'],
  ['delekta-8', { facts: { protectedConsumer: 'false' } }, 'facts.protectedConsumer'],
  ['no-such-offer', {}, 'offer'],
])('an application for %s with %j is refused at %s', async (offer, details, field) => {
  await expect((await inMemoryScenario('2019-03-04')).join(offer, details)).rejects.toMatchObject(wrong(field));
});

test('a fact that is not given raises a task, and rejects only if it proves false inside the window', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const unsure = { facts: { ownUse: undefined } };
  const [inTime, late] = [await scenario.join('tsukrovyk-4', unsure), await scenario.join('tsukrovyk-4', unsure)];
  expect(await inTime.tasks('missing-fact')).toEqual(['fact:ownUse']);
  await scenario.on('2025-03-06');
  await inTime.record('facts-updated', { facts: { ownUse: false } });
  await scenario.on('2025-03-07');
  await late.record('facts-updated', { facts: { ownUse: false } });
  expect(await inTime.view()).toMatchObject({ status: 'rejected', effectiveFrom: null });
  expect([(await late.view()).status, await late.tasks('missing-fact')]).toEqual(['active', []]);
  await expect(late.record('rejected', { reason: 'Resells' })).rejects.toMatchObject(tooLate);
});

test('no period opens while supply is suspended, and it starts on the later of the two days', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const cutOff = { months: 2, facts: { supplySuspended: true } };
  const [early, late] = [await scenario.join('tsukrovyk-4', cutOff), await scenario.join('tsukrovyk-4', cutOff)];
  await scenario.on('2025-03-20');
  await early.record('supply-restored');
  await scenario.on('2025-05-06');
  expect([await late.invoices(), await late.tasks('supply-suspended')]).toEqual([[], ['supply']]);
  await late.record('supply-restored');
  expect([(await early.view()).supplyFrom, (await late.view()).supplyFrom]).toEqual(['2025-04-01', '2025-05-06']);
  expect(await late.invoices()).toMatchObject([
    { month: '2025-05', kwh: '1000', instalments: [{ dueOn: '2025-05-13' }] },
  ]);
});

test('what was paid on an application that is rejected is due back', async () => {
  const file = await (await inMemoryScenario('2025-03-03')).join('tsukrovyk-4');
  await file.pay('100.00');
  await file.record('rejected', { reason: 'No proof of ownership' });
  expect([(await file.view()).refundDue, await file.tasks('refund')]).toEqual(['100.00', ['refund']]);
});

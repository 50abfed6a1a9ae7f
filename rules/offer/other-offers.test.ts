import { expect, test } from 'vitest';
import { hours, paperOffice } from '../../test/office/office.ts';
import { variantOf, words } from '../../test/shipped.ts';

const priced = (formula) => ({ steps: [{ name: 'price', formula }] });
const afterUse = { forecastPrice: undefined, advance: undefined };

async function joinVariant(clauses, details) {
  const office = await paperOffice('2025-03-03');
  await office.publish(variantOf('delekta-8', { id: 'other', inputs: {}, finalPrice: priced('4'), ...clauses }));
  return [office, await office.join('other', details)];
}

test('a fixed price paid after use has no advance', async () => {
  const [office, file] = await joinVariant(afterUse);
  await office.on('2025-05-02');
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
  const [office, file] = await joinVariant({
    forecastPrice: priced('4'),
    advance: { schedules: [{ id: 'most', instalments }] },
  });
  await office.on('2025-04-03');
  await file.declare('2025-04', '1500');
  await office.on('2025-05-02');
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
  const [office, file] = await joinVariant(
    { ...afterUse, finalPrice },
    { supplyFrom: '2025-10-26', endsOn: '2025-10-26' },
  );
  await office.on('2025-10-27');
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
  const [office, file] = await joinVariant(
    { parameters, advance: { schedules }, fines },
    { parameters: { early: true } },
  );
  await office.on('2025-05-02');
  await file.read('2025-04', '0');
  expect(await file.invoices('advance')).toMatchObject([{ instalments: [{ dueOn: '2025-03-25' }] }]);
  expect(await file.invoices('fine')).toMatchObject([{ total: '100.00' }]);
});

test('a term can prolong itself by a quarter', async () => {
  const prolongation = { text: words, by: 'silence', forNext: 'quarter', noticeBy: 'term end' };
  const [office, file] = await joinVariant({ prolongation }, { endsOn: '2025-06-30' });
  await office.on('2025-10-01');
  expect(await file.view()).toMatchObject({ status: 'active', endsOn: '2025-12-31' });
  expect(await file.told('prolonged')).toEqual(['2025-07-01', '2025-10-01']);
});

test('a limit below zero allows nothing, and bills nothing', async () => {
  const volume = { limits: [{ id: 'odd', text: words, maxKwh: '0 - hours' }] };
  const [office, file] = await joinVariant({ volume }, { declared: {}, lastYear: { '2024-04': '100' } });
  await office.on('2025-04-02');
  expect(await file.invoices()).toMatchObject([{ kwh: '0', total: '0.00' }]);
});

test('advances that wait for a first final price go out when there is one', async () => {
  const [office, file] = await joinVariant({ forecastPrice: priced('lastFinalPrice') }, { months: 3 });
  await office.on('2025-05-12');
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
  const [office, file] = await joinVariant({ ...afterUse, series, fines, finalPrice: priced('index') });
  await office.on('2025-05-02');
  await file.read('2025-04', '0');
  await office.series('own-index', { values: [{ month: '2025-04', value: '3' }] });
  await file.read('2025-04', '900');
  expect(await file.invoices('correction')).toMatchObject([{ net: '2700.00' }]);
});

import { describe, expect, test } from 'vitest';
import { claimDocument } from '../../../documents/content/claim.ts';
import { paymentPurpose } from '../../../documents/content/payment-purpose.ts';
import { reconciliationDocument } from '../../../documents/content/reconciliation.ts';
import { said } from '../../../test/scenario/documents.ts';
import { inMemoryScenario, tooLate, wrong } from '../../../test/scenario/scenario.ts';
import { variantOf, words } from '../../../test/shipped.ts';
import { statementOf } from '../../contract/account/statement.ts';

const debt = (number, dueOn, amount, more) => ({
  number,
  month: '2025-01',
  issuedOn: '2025-02-05',
  instalments: [{ dueOn, amount }],
  ...more,
});

/** At an NBU rate of 15.5% it bears 3.10 of penalty a day, and 0.30 of interest. */
const ENERGY = debt('СФ-17', '2025-02-14', '3650.00');
const SANCTIONS = debt('П-3', '2025-02-20', '200.00', { kind: 'sanctions' });

/** Taken over on 20 March, with nothing of Strum's to bill before May. */
async function owing(debts, takeover = {}, offer = 'tsukrovyk-4', before = () => {}) {
  const scenario = await inMemoryScenario('2025-03-20');
  await before(scenario);
  return [scenario, await scenario.takeOver(offer, { firstMonth: '2025-06', debts, ...takeover })];
}

describe.each([
  ['tsukrovyk-4', '3.60'],
  ['delekta-8', '3.60'],
  ['solipower', '0.00'],
  ['ternogaz-1', '0.00'],
  ['dniproazot-2', '0.00'],
])('%s', (offer, interest) => {
  test('an overdue opening debt is a task and no message, and bears sanctions from the day of the takeover', async () => {
    const [scenario, file] = await owing([ENERGY, SANCTIONS], {}, offer);
    expect(await file.view()).toMatchObject({ debt: '3850.00', overdue: '3850.00' });
    expect(await file.tasks('may-terminate')).toEqual(['overdue']);
    await scenario.on('2025-03-31');
    expect(await scenario.driver.messages(file.id)).toEqual([]);
    await scenario.on('2025-04-01');
    expect(await file.invoices('sanctions')).toMatchObject([
      { number: '1', penalty: '37.20', interest, inflation: '0.00' },
    ]);
  });
});

test.each([
  ['2025-03-09', '68.20'],
  ['2025-03-20', '34.10'],
])('sanctions that were billed through %s go on from the next day', async (sanctionsThrough, penalty) => {
  const [scenario, file] = await owing([ENERGY], { sanctionsThrough });
  await scenario.on('2025-04-01');
  expect(await file.invoices('sanctions')).toMatchObject([{ penalty }]);
});

test.each([
  ['2025-03-15', '54.75'],
  ['2025-03-16', '0.00'],
])("March's index of 101.5% is billed by one system only, where the old one stopped on %s", async (day, inflation) => {
  const [scenario, file] = await owing([ENERGY], { sanctionsThrough: day });
  await scenario.series('cpi', { values: [{ month: '2025-03', value: '101.5' }] });
  await scenario.on('2025-04-15');
  expect((await file.sanctions('2025-03-31')).inflation).toBe(inflation);
});

test('an opening debt that is not due yet is reminded of, announced and sanctioned like any other', async () => {
  const [scenario, file] = await owing([debt('77', '2025-03-27', '3650.00')]);
  await scenario.on('2025-04-01');
  expect([await file.told('payment-due'), await file.told('payment-overdue')]).toEqual([
    ['2025-03-25'],
    ['2025-03-28'],
  ]);
  expect(await file.invoices('sanctions')).toMatchObject([{ penalty: '12.40' }]);
});

test("an offer's own rule gives no notice over arrears from before the takeover", async () => {
  const arrears = [{ id: 'end', text: words, on: '40 days from due date', action: 'give-notice' }];
  const publish = (scenario) => scenario.publish(variantOf('tsukrovyk-4', { arrears }), 1);
  const [scenario, file] = await owing([ENERGY], {}, 'tsukrovyk-4', publish);
  await scenario.on('2025-03-31');
  expect((await file.view()).status).toBe('active');
  await file.record('supplier-notice', { ground: 'overdue' });
});

test('a payment pays old energy by itself, and old sanctions only by naming them', async () => {
  const [, file] = await owing([SANCTIONS, ENERGY]);
  await file.pay('3700.00');
  expect(await file.view()).toMatchObject({ debt: '200.00', credit: '50.00' });
  const [{ id: invoiceId }] = await file.invoices('opening-sanctions');
  await file.pay('120.00', { invoiceId });
  await file.record('debt-written-off', { invoiceId, reason: 'Forgiven' });
  expect(await file.view()).toMatchObject({ debt: '0.00', credit: '50.00', writtenOff: '80.00' });
});

test('an opening credit pays the opening debt that is due first', async () => {
  const [, file] = await owing([debt('18', '2025-03-28', '100.00'), ENERGY], { credit: '3660' });
  expect((await file.invoices()).map(({ instalments }) => instalments[0].unpaid)).toEqual(['90.00', '0.00']);
  expect(statementOf(await file.state()).at(-1).balance).toBe('90.00');
});

test('a payment that the opening balance holds is refused, and one of the next day counts', async () => {
  const [, file] = await owing([ENERGY], { balanceOn: '2025-03-14' });
  await expect(file.pay('650.00', { paidOn: '2025-03-14' })).rejects.toMatchObject({ ...tooLate, field: 'paidOn' });
  await file.pay('650.00', { paidOn: '2025-03-15' });
  expect((await file.view()).debt).toBe('3000.00');
});

test('an old due date does not move with a day of receipt', async () => {
  const [, file] = await owing([ENERGY]);
  const [{ id: invoiceId }] = await file.invoices();
  await expect(file.record('invoice-received', { invoiceId, receivedOn: '2025-03-01' })).rejects.toMatchObject(tooLate);
});

test('limitation counts from the old days: a year for sanctions, and three for energy', async () => {
  const dated = { month: '2025-10', issuedOn: '2025-11-05' };
  const debts = [
    debt('1', '2025-11-14', '10.00', dated),
    debt('2', '2025-11-14', '10.00', { ...dated, kind: 'sanctions' }),
  ];
  const scenario = await inMemoryScenario('2026-09-21');
  const file = await scenario.takeOver('delekta-8', { firstMonth: '2026-11', debts });
  const tasks = (await scenario.driver.tasks(file.id)).filter(({ kind }) => kind === 'limitation');
  expect(tasks).toMatchObject([{ subject: '2:1:old', dueOn: '2026-09-30' }]);
});

test.each([
  ['debts[0].month', { month: '2025-06' }],
  ['debts[0].issuedOn', { issuedOn: '2025-03-20', instalments: [{ dueOn: '2025-03-25', amount: '1' }] }],
  ['debts[0].instalments[0].dueOn', { issuedOn: '2025-02-15' }],
])('%s is refused with %j', async (field, change) => {
  await expect(owing([{ ...ENERGY, ...change }])).rejects.toMatchObject(wrong(field));
});

describe('documents', () => {
  const consumer = { name: 'ТОВ «Зразок»' };

  test('a reconciliation states each old invoice on the day of the balance, and knows no earlier day', async () => {
    const [, file] = await owing([ENERGY, SANCTIONS], { credit: '50' });
    const state = await file.state();
    const statement = (to) => said(reconciliationDocument(state, consumer, { from: '2025-01-01', to }));
    const text = statement('2025-03-20');
    expect(text).toContain('19.03.2025 | Рахунок № СФ-17 від 05.02.2025: перенесений борг за січень 2025');
    expect(text).toContain('19.03.2025 | Перенесена переплата | 50,00');
    expect(text).toContain('на користь постачальника становить 3 800,00');
    expect(text).toContain('Операції по 19.03.2025 обліковано в попередній системі');
    expect(text).toContain('Акт звірки взаєморозрахунків з 19.03.2025 по 20.03.2025');
    expect(text).not.toMatch(/заява-приєднання|Сальдо на початок/);
    expect(() => statement('2025-03-18')).toThrow('give 2025-03-19 or later');
  });

  test('a claim has the old debts once, and only the sanctions of the days that were not billed', async () => {
    const [scenario, file] = await owing([ENERGY, SANCTIONS], { signedOn: '2022-05-20' });
    await scenario.on('2025-04-10');
    const text = said(claimDocument(await file.state(), consumer, { through: '2025-03-31', item: 'law' }));
    expect(text).toContain(
      [
        'Основний борг за електричну енергію, з ПДВ | 3 650,00',
        'Перенесені штрафи та санкції | 200,00',
        'Пеня | 37,20',
        'Відсотки річних | 3,60',
        'Усього до стягнення | 3 890,80',
      ].join('\n'),
    );
    expect(text).toContain('лише за дні після 19.03.2025');
    expect(text).toContain('заява-приєднання від 20.05.2022');
  });

  test('a payment purpose names the old invoice, and no sum of VAT', async () => {
    const [, file] = await owing([ENERGY]);
    expect(paymentPurpose((await file.invoices())[0], '5', { amount: '0.00' })).toBe(
      'Оплата за електроенергію за 01.2025, рах. № СФ-17 від 05.02.2025, дог. № 5, з ПДВ',
    );
  });
});

import { afterAll, expect, test } from 'vitest';
import { madeUpEic } from '../../cli/demo/made-up.ts';
import { privat24Csv } from '../../test/bank.ts';
import { fingerprintOf } from '../../test/database.ts';
import { contractRow, DEBT, portfolioCsv } from '../../test/portfolio.ts';
import { read } from '../../test/saved-files.ts';
import { apply, findingsOf, upload } from '../../test/scenario/imports.ts';
import { liveScenario } from '../../test/scenario/live-driver.ts';
import { File } from '../../test/scenario/scenario.ts';
import { undocumentedContracts } from '../documents/past.ts';
import { invoicesOfMonth } from '../invoices/register.ts';
import { billedAndPaid } from '../overview/money.ts';
import { planPortfolio } from './plan-portfolio.ts';

const scenario = await (await liveScenario('2025-04-02', afterAll)).flatMarket(1);
const { driver } = scenario;
const rowsOf = async (path) => (await driver.call('GET', path)).data;

const PORTFOLIO = portfolioCsv(
  contractRow(1, { ...DEBT, unpaid: '3650', address: 'Київ' }),
  {
    number: '1/П',
    ...DEBT,
    invoice: '1',
    debtKind: 'sanctions',
    issuedOn: '2025-04-01',
    dueOn: '2025-06-02',
    unpaid: '9',
  },
  contractRow(2, { credit: '6000' }),
).replaceAll('2025-03-31', '2025-04-01');

const fileOf = async (number) => new File(driver, (await rowsOf(`/contracts?q=${number}`))[0].id);

test('planning writes nothing, and applying takes the contracts over in silence', async () => {
  const before = await fingerprintOf(driver.store.db);
  const plan = await driver.store.read((stored) => planPortfolio(stored, read(PORTFOLIO).content, () => {}));
  expect([plan.changes.length, await fingerprintOf(driver.store.db)]).toEqual([2, before]);

  expect(await apply(driver, await upload(driver, PORTFOLIO))).toMatchObject({ state: 'applied' });
  const contracts = await rowsOf('/contracts?sort=number&order=asc');
  expect(contracts).toMatchObject([
    { status: 'active', supplyFrom: '2022-06-15', debt: '3659.00', overdue: '3650.00' },
    { status: 'active', credit: '6000.00' },
  ]);
  const [debtor] = contracts;
  const { consumerId, takeover } = await driver.call('GET', `/contracts/${debtor.id}`);
  expect(takeover).toMatchObject({ on: '2025-04-02', firstMonth: '2025-04', sanctionsThrough: '2025-04-01' });
  expect((await driver.call('GET', `/consumers/${consumerId}`)).details.address).toBe('Київ');
  expect(await driver.messages(debtor.id)).toEqual([]);
  expect(await rowsOf('/audit?area=contract')).toMatchObject([{ action: 'taken-over' }, { action: 'taken-over' }]);
});

test('an opening debt is listed and aged, but has no document and is not counted as billed', async () => {
  const debtor = await fileOf('1/П');
  expect(await rowsOf('/invoices?q=сф-17&age=31-60')).toMatchObject([{ number: 'СФ-17', unpaid: '3650.00' }]);
  expect(await rowsOf('/invoices?issuedIn=2025-04')).toEqual([]);
  expect(await driver.store.read((stored) => invoicesOfMonth(stored, { month: '2025-04', by: 'issue' }))).toEqual([]);
  expect((await driver.store.read(billedAndPaid)).filter(({ billed }) => billed !== '0.00')).toEqual([]);
  expect(await driver.call('GET', `/contracts/${debtor.id}/documents`)).toEqual([]);
  expect(await undocumentedContracts(driver.store.db)).toEqual([]);
});

test('the same file again adds nothing, and a site that is held is found before anything is written', async () => {
  const statesOf = async (file) => (await findingsOf(driver, await upload(driver, file))).map(({ state }) => state);
  expect(await statesOf(PORTFOLIO)).toEqual(['same', 'same']);
  expect(await statesOf(portfolioCsv(contractRow(3, { eic: madeUpEic(1) })))).toEqual(['wrong']);
});

test('the old debt is paid by its old number, and the first month is settled from invoice 1 on', async () => {
  const line = { paidOn: '2025-04-02', amount: '3650.00', document: '5', purpose: 'Оплата за рах. № СФ-17' };
  await apply(driver, await upload(driver, privat24Csv([line])));
  expect(await rowsOf('/payments')).toMatchObject([{ contractNumber: '1/П', invoiceNumber: 'СФ-17' }]);

  const [debtor, prepaid] = [await fileOf('1/П'), await fileOf('2/П')];
  await scenario.on('2025-05-01');
  await prepaid.read('2025-04', '1000');
  // One day of penalty, since the day of payment counts: 3,650.00 × 31% ÷ 365.
  expect(await debtor.invoices('sanctions')).toMatchObject([{ number: '1', total: '3.10' }]);
  expect(await prepaid.invoices()).toMatchObject([
    { number: '2', kind: 'final', total: '6600.00', instalments: [{ unpaid: '600.00' }] },
  ]);
  expect((await rowsOf('/invoices')).map(({ number }) => number)).toEqual(['2', '1', '1', 'СФ-17']);
});

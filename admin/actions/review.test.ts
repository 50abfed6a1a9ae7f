import { afterAll, afterEach, expect, test } from 'vitest';
import { serveConsole } from '../../test/console.ts';
import { liveScenario } from '../../test/scenario/live-driver.ts';

const scenario = await (await liveScenario('2025-03-03', afterAll)).flatMarket(4);
const bakery = await scenario.join('delekta-8', { number: '1/П', months: 3 });
const mill = await scenario.join('delekta-8', { number: '2/П', months: 3 });
await scenario.on('2025-05-02');

const desk = await (await serveConsole(scenario, afterAll))();
await desk.signIn();
await desk.page.getByRole('navigation').waitFor();
afterEach(() => expect(desk.faults).toEqual([]));

const Reason = 'A typo';

async function show(file) {
  await desk.open(`/contracts/${file.id}/show/account`);
  await desk.sees(desk.main, `Contract ${(await file.view()).number} `);
}

async function enter(payment) {
  await desk.press('Record a payment');
  await desk.fill(payment);
  await desk.press('Review');
}

async function takeOffer(button, follows) {
  await desk.press(button, desk.dialog);
  expect(await desk.review({ Reason })).toContain(follows);
  await desk.finish();
}

const counted = async (file) =>
  (await file.state()).contract.payments
    .filter(({ reversal }) => !reversal)
    .map(({ documentNumber, amount }) => ({ documentNumber, amount }));

test('two consumers both pay by their document 101, and one that is entered again is corrected or restored', async () => {
  const payment = { Amount: '10', 'Document number': '101' };
  await show(bakery);
  await enter(payment);
  await desk.finish();
  await show(mill);
  await enter(payment);
  await desk.sees(desk.dialog, 'Move it here from 1/П');
  await desk.finish();

  await enter(payment);
  await desk.sees(desk.dialog, 'There is nothing to add.');
  await desk.lacks(desk.dialog, 'Confirm');
  await desk.audit('a payment that was entered before');
  await desk.fill({ Amount: '15' });
  await desk.press('Review');
  await takeOffer('Correct it', '₴5.00 is cleared.');
  await desk.sees(desk.row('₴10.00'), 'Entered anew');

  await mill.reverse((await mill.state()).contract.payments.at(-1).id);
  await enter({ ...payment, Amount: '15' });
  await takeOffer('Restore it', '₴15.00 is cleared.');
  expect({ bakery: await counted(bakery), mill: await counted(mill) }).toEqual({
    bakery: [{ documentNumber: '101', amount: '10.00' }],
    mill: [{ documentNumber: '101', amount: '15.00' }],
  });
});

test("a payment under the wrong contract is moved when its bank's reference is entered under the right one", async () => {
  await bakery.pay('70.00', { reference: 'PB-7' });
  await enter({ Amount: '70', 'Bank reference': 'PB-7' });
  await takeOffer('Move it here', 'Contract 2/П');
  await show(bakery);
  await desk.sees(desk.row('PB-7'), 'Moved to 2/П');
});

// Each advance is 1,000 kWh at 5.50 with VAT, and 10.00 of April's is paid.
test('a payment names several invoices, and is offered their sum', async () => {
  await desk.press('Record a payment');
  for (const name of [/Advance, April/, /Advance, May/]) await desk.dialog.getByRole('checkbox', { name }).check();
  await desk.press('Use their sum, ₴13,190.00');
  await desk.review({ 'Document number': '102' });
  await desk.finish();
  const advances = (await bakery.invoices('advance')).map(({ id }) => id);
  expect((await bakery.state()).contract.payments.at(-1)).toMatchObject({ amount: '13190.00', invoiceIds: advances });
});

// The price is the cost ÷ the volume × 1.05, and VAT is 20%.
test('readings that change under a typed cost ask for the cost, and one correction bills both', async () => {
  await bakery.read('2025-04', '1000');
  await bakery.inputs('2025-04', { purchaseCost: '5000' });
  await desk.choose('Periods', 'Enter readings');
  await desk.review({ Period: 'April', Used: '800' });
  await desk.sees(desk.dialog, 'Give the cost of 800 kWh.');
  await desk.dialog.getByPlaceholder(/^Now/).fill('4 000');
  expect(await desk.review({})).toContain('It lowers the account by ₴1,260.00.');
  await desk.finish();
  await scenario.on('2025-05-02');
  expect(await bakery.invoices('correction')).toMatchObject([{ kwh: '-200', total: '-1260.00' }]);
});

test('a settled month gets other parameters only when that is asked for', async () => {
  await desk.choose('Terms', 'Change the parameters');
  await desk.fill({ 'From the period': 'April', Reason });
  await desk.sees(desk.dialog, 'Already settled: April 2025.');
  await desk.dialog.getByPlaceholder('As it is').fill('0');
  await desk.press('Review');
  await desk.sees(desk.dialog, 'ask for settled months to be billed again');
  expect(desk.faults.splice(0)).toEqual([expect.stringContaining('409')]);
  expect(await desk.review({ 'Bill the settled months again': true })).toContain('lowers the account by ₴240.00.');
  await desk.finish('Cancel');
});

test("a notice that cuts a month short asks for that month's volume, and forgets it if the day is changed", async () => {
  const volume = desk.dialog.getByLabel('Volume of the last month');
  await desk.choose('Notices', "Record the consumer's notice");
  await desk.review({ 'The consumer': 'Leaves', 'Last day of supply': '02.06.2025' });
  await volume.fill('60');
  await desk.review({ 'Last day of supply': '01.06.2025' });
  await desk.sees(desk.dialog, 'only 1 of the days of June 2025');
  expect(await volume.inputValue()).toBe('');
  await desk.review({ 'Volume of the last month': '30' });
  await desk.finish();
  await scenario.on('2025-05-12');
  expect(await bakery.invoices('advance', '2025-06')).toMatchObject([{ kwh: '30' }]);
});

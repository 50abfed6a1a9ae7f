import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../test/browser.ts';
import { liveOffice, TOKEN } from '../test/office/live-books.ts';

const NAME = 'ТОВ «Ґава» <img src=x onerror=alert(1)>';
const patiently = { timeout: 30_000 };

test('an operator signs in, finds a contract, and sees its periods, invoices, payments and working', async () => {
  const office = await (await liveOffice('2025-03-03', onTestFinished)).flatMarket(3);
  const file = await office.join('tsukrovyk-4', {
    number: '7/Е',
    consumer: { name: NAME, code: '3000000008', kind: 'business' },
  });
  await office.join('delekta-8', { facts: { protectedConsumer: true } });
  await office.on('2025-03-12');
  await file.pay('6000.00', { reference: 'ПД-17' });
  await office.on('2025-05-02');
  await file.read('2025-04', '2000');

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
  const expectText = (locator, text) => expect.poll(() => textOf(locator), patiently).toContain(text);

  await page.goto(await office.books.app.listen({ host: '127.0.0.1', port: 0 }));
  const signIn = async (token) => {
    await page.getByLabel('API token').fill(token);
    await page.getByRole('button', { name: 'Sign in' }).click();
  };
  await signIn('wrong');
  await expectText(page.getByRole('alert'), 'That is not the API token');
  await signIn(TOKEN);

  await expectText(page.getByRole('table'), `7/Е ${NAME} Tsukrovyk No. 4 Active 01.04.2025 31.12.2025 7 200.00`);
  await page.getByRole('combobox', { name: 'Stage' }).click();
  await page.getByRole('option', { name: 'Active' }).click();
  await expect.poll(() => textOf(page.getByRole('table')), patiently).not.toContain('Rejected');
  await page.getByRole('link', { name: '7/Е' }).click();

  await expectText(page.getByRole('heading', { level: 1 }), NAME);
  await expectText(
    page.getByRole('table', { name: 'Periods' }),
    'Apr 2025 01.04.2025 – 30.04.2025 Settled 1 000 2 000 13 200.00',
  );
  await expectText(
    page.getByRole('table', { name: 'Invoices' }),
    'Final Apr 2025 02.05.2025 2 000 5.50000 13 200.00 09.05.2025 7 200.00',
  );
  await expectText(page.getByRole('table', { name: 'Payments' }), '12.03.2025 ПД-17');
  await page.getByRole('button', { name: 'Working of invoice 2' }).click();
  await expectText(page.getByRole('dialog'), 'energy forecast * purchasePrice / previousForecast / 1000 5 UAH/kWh');

  await page.goBack();
  await expectText(page.getByRole('table'), 'Tsukrovyk No. 4');
  expect(faults).toEqual([expect.stringContaining('401')]);
});

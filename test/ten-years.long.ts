import { expect, onTestFinished, test } from 'vitest';
import { addMonths, monthsFrom } from '../rules/base/days/month.ts';
import { liveOffice } from './scenario/live-driver.ts';

/** The length of each run's history, from the newest run back to the first. */
async function historyLengths(books, workflowId, runId) {
  const events = await books.history(workflowId, runId);
  const previous = events[0].workflowExecutionStartedEventAttributes.continuedExecutionRunId;
  return [events.length, ...(previous ? await historyLengths(books, workflowId, previous) : [])];
}

test('a contract runs ten years with every history under 2,000 events', async () => {
  const office = await (await liveOffice('2025-01-02', onTestFinished)).flatMarket(125);
  const file = await office.join('tsukrovyk-4', { months: 12 });
  const payAll = async () => {
    const { debt } = await file.view();
    if (debt !== '0.00') await file.pay(debt);
  };
  for (const month of monthsFrom('2025-01', '2035-02')) {
    await office.on(`${month}-03`);
    if (month > '2025-02') await file.read(addMonths(month, -1), '1000');
    await payAll();
    await office.on(`${month}-15`);
    await payAll();
  }

  expect(await file.view()).toMatchObject({ status: 'active', endsOn: '2035-12-31', debt: '0.00' });
  expect((await file.invoices('final')).map(({ total }) => total)).toEqual(new Array(120).fill('6600.00'));
  const lengths = [];
  for (const { id } of await office.books.call('GET', `/contracts/${file.id}/workflows`)) {
    lengths.push(...(await historyLengths(office.books, id)));
  }
  console.log(`${lengths.length} runs, the longest of ${Math.max(...lengths)} events`);
  expect(Math.max(...lengths)).toBeLessThan(2000);
});

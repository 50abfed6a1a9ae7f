import { expect, onTestFinished, test } from 'vitest';
import { addMonths, monthsFrom } from '../rules/base/days/month.ts';
import { liveScenario } from './scenario/live-driver.ts';

/** The length of each run's history, from the newest run back to the first. */
async function historyLengths(driver, workflowId, runId) {
  const events = await driver.history(workflowId, runId);
  const previous = events[0].workflowExecutionStartedEventAttributes.continuedExecutionRunId;
  return [events.length, ...(previous ? await historyLengths(driver, workflowId, previous) : [])];
}

test('a contract runs ten years with every history under 2,000 events', async () => {
  const scenario = await (await liveScenario('2025-01-02', onTestFinished)).flatMarket(125);
  const file = await scenario.join('tsukrovyk-4', { months: 12 });
  const payAll = async () => {
    const { debt } = await file.view();
    if (debt !== '0.00') await file.pay(debt);
  };
  for (const month of monthsFrom('2025-01', '2035-02')) {
    await scenario.on(`${month}-03`);
    if (month > '2025-02') await file.read(addMonths(month, -1), '1000');
    await payAll();
    await scenario.on(`${month}-15`);
    await payAll();
  }

  expect(await file.view()).toMatchObject({ status: 'active', endsOn: '2035-12-31', debt: '0.00' });
  expect((await file.invoices('final')).map(({ total }) => total)).toEqual(new Array(120).fill('6600.00'));
  const lengths = [];
  for (const { id } of await scenario.driver.call('GET', `/contracts/${file.id}/workflows`)) {
    lengths.push(...(await historyLengths(scenario.driver, id)));
  }
  console.log(`${lengths.length} runs, the longest of ${Math.max(...lengths)} events`);
  expect(Math.max(...lengths)).toBeLessThan(2000);
});

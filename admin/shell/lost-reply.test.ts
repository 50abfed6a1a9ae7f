import { expect, onTestFinished, test } from 'vitest';
import { serveConsole } from '../../test/console.ts';
import { liveScenario } from '../../test/scenario/live-driver.ts';

test('a compensation whose reply is lost is granted once, and an equal one can be granted on purpose', async () => {
  const scenario = await (await liveScenario('2025-03-03', onTestFinished)).flatMarket(2);
  const file = await scenario.join('delekta-8');
  await scenario.on('2025-03-07');
  const granted = async () => {
    const events = await scenario.driver.call('GET', `/contracts/${file.id}/events`);
    return events.filter(({ type }) => type === 'compensation-granted').length;
  };
  const desk = await (await serveConsole(scenario, onTestFinished))();
  async function reviewCompensation() {
    await desk.choose('Money', 'Grant compensation');
    await desk.review({ Amount: '7', Reason: 'An outage' });
  }
  await desk.signIn();
  await desk.page.getByRole('navigation').waitFor();
  await desk.open(`/contracts/${file.id}/show`);

  await reviewCompensation();
  await desk.loseNextReply('**/events');
  await desk.press('Confirm', desk.dialog);
  await desk.sees(desk.dialog, 'Strum does not answer');
  expect(await granted()).toBe(1);
  await desk.finish();
  expect(await granted()).toBe(1);

  await reviewCompensation();
  await desk.finish();
  expect(await granted()).toBe(2);
  expect(desk.faults).toEqual([expect.stringContaining('ERR_CONNECTION_RESET')]);
});

import { liveScenario } from './live-driver.ts';
import { applicationFor } from './scenario.ts';

const TODAY = '2025-05-02';

/** A live scenario on 2 May 2025, with one Tsukrovyk contract that has paid nothing and awaits April's readings. */
export async function scenarioInMay(onEnd) {
  const scenario = await (await liveScenario('2025-03-03', onEnd)).flatMarket(6);
  const file = await scenario.join('tsukrovyk-4', { months: 3 });
  await scenario.on(TODAY);
  return {
    scenario,
    driver: scenario.driver,
    file,
    application: (more) => ({ ...applicationFor('delekta-8', TODAY), ...more }),
    payment: (more) => ({ contractId: file.id, reference: 'bank', paidOn: TODAY, amount: '10.00', ...more }),
  };
}

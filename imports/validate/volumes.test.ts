import { describe, expect, test } from 'vitest';
import { madeUpEic } from '../../cli/demo/made-up.ts';
import { hours, inMemoryScenario } from '../../test/scenario/scenario.ts';
import { validatePlans } from './plans.ts';
import { validateReadings } from './readings.ts';

const [EAST, WEST] = [madeUpEic(9001), madeUpEic(9002)];
const APRIL = '2025-04';

async function contractOf(offer, eics, details) {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join(offer, { sites: eics.map((eic) => ({ eic, permittedKw: '10000' })), ...details });
  await scenario.on('2025-03-10');
  /** Takes figures by site as a file would bring them, and gives each finding as its state and words. */
  const take = (validate) => async (bySite, more) => {
    const sites = Object.entries(bySite).map(([eic, figure], index) => {
      const figures = Array.isArray(figure) ? { days: figure } : { kwh: figure, days: [] };
      return { row: index + 2, eic, month: APRIL, estimated: false, ...figures, ...more };
    });
    const { findings, change } = await validate(await scenario.driver.period(file.id, APRIL), sites);
    if (change) await scenario.driver.request(file.id, change.changes);
    return findings.map(({ state, text, touches }) => `${state}${touches ? ', settled' : ''}: ${text.en}`);
  };
  const billed = async (kind) => (await file.invoices(kind, APRIL)).map(({ kwh }) => kwh);
  return { scenario, file, read: take(validateReadings), plan: take(validatePlans), billed };
}

async function inMay(eics, details) {
  const contract = await contractOf('tsukrovyk-4', eics, details);
  await contract.scenario.on('2025-05-02');
  return contract;
}

describe('readings from a file', () => {
  test('settle the month, and a second time add nothing', async () => {
    const { read, billed } = await inMay([EAST, WEST]);
    expect(await read({ [EAST]: '600', [WEST]: '400.5' })).toEqual(['new: 600 kWh.', 'new: 400.5 kWh.']);
    expect(await read({ [EAST]: '600.00', [WEST]: '400.5' })).toEqual(['same: 600.00 kWh.', 'same: 400.5 kWh.']);
    expect([await billed('final'), await billed('correction')]).toEqual([['1000.5'], []]);
  });

  test('that change two sites of a settled month say so, and give one correction', async () => {
    const { read, billed } = await inMay([EAST, WEST]);
    await read({ [EAST]: '600', [WEST]: '400' });
    expect(await read({ [EAST]: '650', [WEST]: '380' })).toEqual([
      'changed, settled: 650 kWh, in place of 600 kWh.',
      'changed, settled: 380 kWh, in place of 400 kWh.',
    ]);
    expect(await billed('correction')).toEqual(['30']);
  });

  test('store nothing of a contract that has one wrong figure', async () => {
    const { read, file } = await inMay([EAST, WEST], { months: 3 });
    expect(await read({ [EAST]: '600', [WEST]: '-1' })).toEqual([
      'new: 600 kWh.',
      expect.stringMatching(/^wrong: “-1” .*not below zero/),
    ]);
    expect(await file.tasks('missing-data')).toEqual([`readings:${EAST}`, `readings:${WEST}`]);
  });

  test('may come day by day, and overlap', async () => {
    const { read, billed } = await inMay([EAST]);
    const days = hours(APRIL, 2);
    expect(await read({ [EAST]: days.slice(0, 10) })).toEqual([
      'new: 480 kWh for 2025-04-01 to 2025-04-10. The month still lacks 2025-04-11 to 2025-04-30.',
    ]);
    expect(await billed('final')).toEqual([]);
    expect(await read({ [EAST]: days.slice(5) })).toEqual(['new: 960 kWh for 2025-04-11 to 2025-04-30.']);
    expect(await read({ [EAST]: days.with(3, hours(APRIL, 3)[3]) })).toEqual([
      'changed, settled: 72 kWh for 2025-04-04, in place of 48 kWh for 2025-04-04.',
    ]);
    expect([await billed('final'), await billed('correction')]).toEqual([['1440'], ['24']]);
  });

  test('keep the hours when a total agrees with them, and say when one does not', async () => {
    const { read } = await inMay([EAST]);
    await read({ [EAST]: hours(APRIL, 2) });
    expect(await read({ [EAST]: '1440' })).toEqual(['same: 1440 kWh.']);
    expect(await read({ [EAST]: '1441' })).toEqual(['changed, settled: 1441 kWh, in place of 1440 kWh by the hour.']);
    expect(await read({ [EAST]: hours(APRIL, 2) })).toEqual([
      'changed, settled: 1440 kWh for 2025-04-01 to 2025-04-30. The hours replace a total of 1441 kWh.',
    ]);
  });

  test('confirm an estimate of the same figure', async () => {
    const { read } = await inMay([EAST]);
    expect(await read({ [EAST]: '900' }, { estimated: true })).toEqual(['new: 900 kWh (estimated).']);
    expect(await read({ [EAST]: '900' })).toEqual(['changed, settled: 900 kWh, in place of 900 kWh (estimated).']);
  });

  test('name the days outside the supply, and bill none of them', async () => {
    const { read, billed } = await inMay([EAST], { supplyFrom: '2025-04-21' });
    expect(await read({ [EAST]: hours(APRIL, 1).slice(0, 2) })).toEqual([
      'skipped: Left out, as outside the supply: 2025-04-01 to 2025-04-02.',
    ]);
    expect(await read({ [EAST]: hours(APRIL, 1) })).toEqual([
      'new: 240 kWh for 2025-04-21 to 2025-04-30. Left out, as outside the supply: 2025-04-01 to 2025-04-20.',
    ]);
    expect(await billed('final')).toEqual(['240']);
  });

  test('are wrong for days yet to come, even as zeros', async () => {
    const { scenario, read } = await contractOf('tsukrovyk-4', [EAST]);
    await scenario.on('2025-04-10');
    expect(await read({ [EAST]: hours(APRIL, 0) })).toEqual([
      expect.stringMatching(/^wrong: 2025-04-11 is yet to come/),
    ]);
  });
});

describe('plans from a file', () => {
  test("declare the sum of the sites' totals, and never count a site that is left out as zero", async () => {
    const { plan } = await contractOf('tsukrovyk-4', [EAST, WEST]);
    expect(await plan({ [EAST]: '700' })).toEqual([
      `wrong: A declared volume is the sum of all the contract's sites: add a total for ${WEST}.`,
    ]);
    expect(await plan({ [EAST]: '700', [WEST]: '300' })).toEqual(['same: 1000 kWh.']);
    expect(await plan({ [EAST]: '700', [WEST]: '350' })).toEqual(['changed: 1050 kWh, in place of 1000 kWh.']);
    expect(await plan({ [EAST]: '700', [WEST]: '350' })).toEqual(['same: 1050 kWh.']);
  });

  test('that move use from one site to another are one change of the volume', async () => {
    const { plan, file } = await contractOf('solipower', [EAST, WEST]);
    await plan({ [EAST]: hours(APRIL, 1), [WEST]: hours(APRIL, 5) });
    await plan({ [EAST]: hours(APRIL, 5), [WEST]: hours(APRIL, 2) });
    const { events } = (await file.state()).contract;
    expect(events.filter(({ type }) => type === 'volume-declared').map(({ kwh }) => kwh)).toEqual(['4320', '5040']);
  });

  test('may be sent whole once days have passed, as long as those days stand as they were', async () => {
    const { scenario, plan } = await contractOf('solipower', [EAST]);
    const days = hours(APRIL, 1);
    await plan({ [EAST]: days });
    await scenario.on('2025-04-10');
    expect(await plan({ [EAST]: days.with(24, hours(APRIL, 2)[24]) })).toEqual([
      'changed: 48 kWh for 2025-04-25, in place of 24 kWh for 2025-04-25.',
    ]);
    expect(await plan({ [EAST]: hours(APRIL, 2) })).toEqual([
      expect.stringMatching(/^wrong: the plan for 2025-04-01 could be set until/),
    ]);
  });

  test('do not let a total seem to replace an hourly plan', async () => {
    const { plan, file } = await contractOf('solipower', [EAST]);
    await file.plan(APRIL, hours(APRIL, 1));
    expect(await plan({ [EAST]: hours(APRIL, 1) })).toEqual(['same: 720 kWh for 2025-04-01 to 2025-04-30.']);
    expect(await plan({ [EAST]: '800' })).toEqual([
      expect.stringMatching(/^wrong: The volume is the sum of the hourly plan, 720 kWh/),
    ]);
  });
});

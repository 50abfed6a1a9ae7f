import { expect, onTestFinished, test } from 'vitest';
import { liveScenario } from '../test/scenario/live-driver.ts';
import { emptyScenario } from '../test/scenario/scenario.ts';
import { firstDayOf, LIVES, playLife, seedsUpTo } from '../test/simulation/life.ts';

test.each(seedsUpTo(Math.ceil(LIVES / 50)))(
  'random life %i gives the same invoices and messages through the workflows as in memory',
  async (seed) => {
    const options = { moves: 35, redoEvery: 10 };
    const live = await playLife(await liveScenario(firstDayOf(seed), onTestFinished), seed, options);
    expect(live).toEqual(await playLife(emptyScenario(firstDayOf(seed)), seed, options));
  },
);

import { expect, onTestFinished, test } from 'vitest';
import { liveOffice } from '../test/scenario/live-driver.ts';
import { bareOffice } from '../test/scenario/scenario.ts';
import { firstDayOf, playLife, seedsUpTo } from '../test/simulation/life.ts';

test.each(seedsUpTo(5))(
  'random life %i gives the same invoices and messages through the workflows as on paper',
  async (seed) => {
    const options = { moves: 35, redoEvery: 10 };
    const live = await playLife(await liveOffice(firstDayOf(seed), onTestFinished), seed, options);
    expect(live).toEqual(await playLife(bareOffice(firstDayOf(seed)), seed, options));
  },
);

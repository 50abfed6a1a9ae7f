import { expect, test } from 'vitest';
import { bareOffice } from '../../test/office/office.ts';
import { firstDayOf, playLife, seedsUpTo } from '../../test/simulation/life.ts';

test.each(seedsUpTo(Number(process.env.STRUM_LIVES ?? 250)))(
  'random life %i adds up at every step, and closes',
  async (seed) => {
    const { messages } = await playLife(bareOffice(firstDayOf(seed)), seed);
    expect(messages.filter((message) => / (accepted|ended)$/.test(message))).toHaveLength(2);
  },
);

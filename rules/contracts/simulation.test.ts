import { expect, test } from 'vitest';
import { bareOffice } from '../../test/office/office.ts';
import { expectBothLanguages } from '../../test/simulation/invariants.ts';
import { firstDayOf, playLife, seedsUpTo } from '../../test/simulation/life.ts';

test.each(seedsUpTo(Number(process.env.STRUM_LIVES ?? 250)))(
  'random life %i adds up at every step, speaks both languages, and closes',
  async (seed) => {
    const { messages } = await playLife(bareOffice(firstDayOf(seed)), seed, { hear: expectBothLanguages });
    expect(messages.filter((message) => / (accepted|ended)$/.test(message))).toHaveLength(2);
  },
);

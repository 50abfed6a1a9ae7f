import { expect, test } from 'vitest';
import { emptyScenario } from '../scenario/scenario.ts';
import { expectBothLanguages } from './invariants.ts';
import { firstDayOf, playLife, seedsUpTo } from './life.ts';

/** The lives are the slowest of the rules' tests, so two files share them and run on a core each. */
export function testLives(isOwn) {
  const seeds = seedsUpTo(Number(process.env.STRUM_LIVES ?? 250)).filter(isOwn);
  if (seeds.length === 0) test.skip('the chosen life is in the other half');
  test.each(seeds)('random life %i adds up at every step, speaks both languages, and closes', async (seed) => {
    const { messages } = await playLife(emptyScenario(firstDayOf(seed)), seed, { hear: expectBothLanguages });
    expect(messages.filter((message) => / (accepted|ended)$/.test(message))).toHaveLength(2);
  });
}

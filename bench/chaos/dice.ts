import { createHash } from 'node:crypto';

/** Throws that are the same for the same seed and purpose. */
export function diceOf(seed: number, purpose: string) {
  let throws = 0;
  const next = (): number => createHash('sha256').update(`${seed} ${purpose} ${throws++}`).digest().readUInt32BE();
  return {
    between: (low: number, high: number): number => low + (next() % (high - low + 1)),
    shuffled: <Item>(items: readonly Item[]): Item[] =>
      items
        .map((item) => ({ item, place: next() }))
        .sort((a, b) => a.place - b.place)
        .map(({ item }) => item),
  };
}
export type Dice = ReturnType<typeof diceOf>;

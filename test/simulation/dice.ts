/** A small seeded generator (a 32-bit linear congruence, read from its high bits). */
export function diceOf(seed) {
  let state = Math.imul(seed + 1, 2_654_435_761) >>> 0;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    between,
    chance: (percent) => next() * 100 < percent,
    pick: (items) => items[between(0, items.length - 1)],
    amount: (most) => `${between(1, most)}.${between(10, 99)}`,
  };
}

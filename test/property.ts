import fc from 'fast-check';

/** Seeded, so that a run can be repeated. STRUM_SEED tries other cases, and a failure prints its seed. */
export function forAll(arbitraries, check, numRuns = 300) {
  return fc.assert(
    fc.asyncProperty(...arbitraries, async (...values) => void (await check(...values))),
    { seed: Number(process.env.STRUM_SEED ?? 2026), numRuns },
  );
}

export const anyDay = (from = '2018-01-01', count = 4000) =>
  fc.nat(count).map((offset) => new Date(Date.parse(from) + offset * 86_400_000).toISOString().slice(0, 10));

export const kopecksToUah = (kopecks) => `${BigInt(kopecks) / 100n}.${String(BigInt(kopecks) % 100n).padStart(2, '0')}`;

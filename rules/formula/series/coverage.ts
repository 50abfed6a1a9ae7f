import { z } from 'zod';
import { addDays, Day, type Span } from '../../base/days/day.ts';
import { lastDay, monthOf } from '../../base/days/month.ts';
import type { SeriesValue, Shape } from './series.ts';

export const Coverage = z.object({
  key: z.string().nullable(),
  from: Day,
  through: Day.nullable().describe('Null if the last value holds until another is entered.'),
  latestFrom: Day,
  gaps: z.array(z.object({ from: Day, to: Day })),
});
export type Coverage = z.infer<typeof Coverage>;

type Extent = Pick<SeriesValue, 'key' | 'from' | 'to'>;

function endOf(shape: Shape, { from, to }: Extent): Day | null {
  if (shape === 'dated') return to;
  return shape === 'hourly' ? from : lastDay(monthOf(from));
}

/** For each key, the days that a series is known for. `values` are the current ones, earliest first. */
export function coverageOf(shape: Shape, values: readonly Extent[]): Coverage[] {
  const byKey = new Map<string, Coverage>();
  for (const value of values) {
    const { key, from } = value;
    const known = byKey.get(key) ?? { key: key || null, from, through: null, gaps: [] as Span[] };
    if (known.through && addDays(known.through, 1) < from) {
      known.gaps.push({ from: addDays(known.through, 1), to: addDays(from, -1) });
    }
    byKey.set(key, { ...known, through: endOf(shape, value), latestFrom: from });
  }
  return [...byKey.keys()].sort().flatMap((key) => byKey.get(key) ?? []);
}

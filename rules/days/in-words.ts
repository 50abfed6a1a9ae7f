import { addDays, type Day } from './day.ts';

/** Names a sorted list of days by its runs: "2024-10-01 to 2024-10-05, 2024-10-27". */
export function daysInWords(days: readonly Day[]): string {
  const runs: [Day, Day][] = [];
  for (const day of days) {
    const run = runs.at(-1);
    if (run && addDays(run[1], 1) === day) run[1] = day;
    else runs.push([day, day]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from} to ${to}`)).join(', ');
}

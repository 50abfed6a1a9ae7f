import { type Phrase, say } from '../language.ts';
import { addDays, type Day, daysBetween } from './day.ts';

/** Names sorted, distinct days by their runs: "2024-10-01 to 2024-10-05, 2024-10-27". Records store and compare it. */
export function daysInWords(days: readonly Day[]): string {
  const [first, last] = [days[0], days.at(-1)];
  if (first && last && first < last && daysBetween(first, last) === days.length - 1) return `${first} to ${last}`;
  const runs: [Day, Day][] = [];
  for (const day of days) {
    const run = runs.at(-1);
    if (run && addDays(run[1], 1) === day) run[1] = day;
    else runs.push([day, day]);
  }
  return runs.map(([from, to]) => (from === to ? from : `${from} to ${to}`)).join(', ');
}

/** For a message, from what `daysInWords` gave. The Ukrainian reads after "за". */
export const coversPhrase = (covers: string): Phrase => say(covers, covers.replaceAll(' to ', ' – '));
export const daysPhrase = (days: readonly Day[]): Phrase => coversPhrase(daysInWords(days));

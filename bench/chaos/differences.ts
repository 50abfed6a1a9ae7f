import type { Outcome } from './outcome.ts';

const [HEAD, AROUND] = [110, 70];

function without(lines: Outcome, others: Outcome): string[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, count - 1);
    return count <= 0;
  });
}

function sharedStart(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length += 1;
  return length;
}

/** Its start, which says what it is, and the place where it parts from the most alike on the other side. */
function excerpt(line: string, others: string[]): string {
  const parting = others.reduce((most, other) => Math.max(most, sharedStart(line, other)), 0);
  const [from, to] = [parting - AROUND, Math.max(parting, HEAD) + AROUND];
  const shown = from > HEAD ? `${line.slice(0, HEAD)}…${line.slice(from, to)}` : line.slice(0, to);
  return to < line.length ? `${shown}…` : shown;
}

/** A line for each thing that is missing or extra. One that is there twice is extra. */
export function differences(expected: Outcome, found: Outcome): string[] {
  const [missing, extra] = [without(expected, found), without(found, expected)];
  return [
    ...missing.map((line) => ({ line, shown: `missing  ${excerpt(line, extra)}` })),
    ...extra.map((line) => ({ line, shown: `extra    ${excerpt(line, missing)}` })),
  ]
    .sort((a, b) => a.line.localeCompare(b.line))
    .map(({ shown }) => shown);
}

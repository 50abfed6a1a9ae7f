/** In order of trust: a comma is also a decimal mark, and a semicolon also punctuation. */
const SEPARATORS = ['\t', ';', ',', '|'];

/** The commonest number of separators in a line, and how many lines have it. */
function usageOf(separator: string, lines: readonly string[]) {
  const linesByCount = new Map<number, number>();
  for (const line of lines) {
    const count = line.split(separator).length - 1;
    if (count > 0) linesByCount.set(count, (linesByCount.get(count) ?? 0) + 1);
  }
  const [count = 0, agreeing = 0] = [...linesByCount].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { separator, count, agreeing, present: lines.filter((line) => line.includes(separator)).length };
}

export function separatorOf(lines: readonly string[]): string {
  const sample = lines
    .slice(0, 200)
    .join('\n')
    .slice(0, 200_000)
    .replace(/(?<=^|[\t;,|])"(?:[^"]|"")*"(?=$|[\t;,|])/gm, '')
    .split('\n');
  return SEPARATORS.map((separator) => usageOf(separator, sample)).reduce((best, next) =>
    next.agreeing > 2 * best.present || (next.agreeing > best.agreeing && next.count > best.count) ? next : best,
  ).separator;
}

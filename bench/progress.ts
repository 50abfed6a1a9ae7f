const TICK_MS = 30_000;

export const rounded = (value: number, places = 1): number => Number(value.toFixed(places));

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

let ticking: NodeJS.Timeout | undefined;

/** Says on stderr what is being done, and again every half minute until the next thing is. */
export function tell(doing: string): void {
  const say = (text: string) => console.error(`${new Date(performance.now()).toISOString().slice(11, 19)} ${text}…`);
  clearInterval(ticking);
  ticking = setInterval(() => say(`still ${doing}`), TICK_MS).unref();
  say(doing);
}

import { secretHider } from './secrets.ts';

/** Some errors, such as a refused connection to a name with several addresses, carry no message of their own. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return causeOf(error.errors[0]);
  return (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ').trim();
}

export const STOP_LIMIT_MS = 10_000;

/** Holds what a command has started, and stops it all in the reverse order. */
export class Lifetime {
  private readonly ending = new AbortController();
  private readonly stops: { stop: () => unknown; limitMs: number }[] = [];
  failure: unknown;

  get signal(): AbortSignal {
    return this.ending.signal;
  }

  /** Throws if the end came while that part was starting, so that nothing more is started. */
  onEnd(stop: () => unknown, limitMs = STOP_LIMIT_MS): void {
    this.stops.push({ stop, limitMs });
    this.signal.throwIfAborted();
  }

  /** Only the first call counts: whatever breaks after it breaks because things are stopping. */
  end(failure?: unknown): void {
    if (this.signal.aborted) return;
    this.failure = failure;
    this.ending.abort();
  }

  async ended(): Promise<void> {
    if (!this.signal.aborted) await new Promise((resolve) => this.signal.addEventListener('abort', resolve));
  }

  /** A part that fails or hangs as it stops does not keep the others running. */
  async stopAll(): Promise<void> {
    this.end();
    for (const { stop, limitMs } of this.stops.splice(0).reverse()) {
      const limit = new Promise((resolve) => setTimeout(resolve, limitMs).unref());
      await Promise.race([Promise.resolve().then(stop), limit]).catch((error) => {
        this.failure ??= error;
      });
    }
  }
}

/** Starts a command, and keeps it running until a signal or a failure. A failure is one line on stderr. */
export async function runUntilStopped(start: (lifetime: Lifetime) => Promise<void>): Promise<never> {
  const lifetime = new Lifetime();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => lifetime.end());
  // Whoever was reading the output may be gone, which is no reason to skip an orderly stop.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    await start(lifetime);
    await lifetime.ended();
  } catch (error) {
    lifetime.end(error);
  }
  await lifetime.stopAll();
  if (lifetime.failure) console.error(`strum: ${secretHider(process.env)(causeOf(lifetime.failure))}`);
  process.exit(lifetime.failure ? 1 : 0);
}

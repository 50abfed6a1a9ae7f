import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Store } from '../store/store.ts';
import { workflowIdOf } from '../store/workflows/identity.ts';
import { claimWakeUps, listenForWakeUps, retrySoon, type Subscription } from '../store/workflows/relay-queue.ts';
import type { TemporalClient } from './client.ts';

const BATCH = 50;
/** New wake-ups announce themselves. The poll finds those that come due again. */
const POLL_MS = 1000;

/** Says whether it found any. */
async function signalDue(store: Store, temporal: TemporalClient): Promise<boolean> {
  const keys = await claimWakeUps(store, BATCH);
  const results = await Promise.allSettled(keys.map((key) => temporal.wake(key)));
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) {
    await retrySoon(store, keys.filter((_, index) => results[index]?.status === 'rejected').map(workflowIdOf));
    throw failure.reason;
  }
  return keys.length > 0;
}

/** Carries wake-ups from PostgreSQL to Temporal until it is stopped. Any number of relays may run. */
export async function runRelay(store: Store, temporal: TemporalClient, log: Logger, stop: AbortSignal): Promise<void> {
  let subscription: Subscription | undefined;
  let nap = new AbortController();
  const rouse = () => nap.abort();
  stop.addEventListener('abort', rouse);

  while (!stop.aborted) {
    nap = new AbortController();
    try {
      if (subscription?.isLost) {
        subscription.end();
        subscription = undefined;
      }
      subscription ??= await listenForWakeUps(store, rouse);
      if (await signalDue(store, temporal)) continue;
    } catch (error) {
      log.warn({ err: error }, 'The relay could not pass wake-ups on, and will try again');
    }
    await sleep(POLL_MS, undefined, { signal: nap.signal }).catch(() => {});
  }
  subscription?.end();
}

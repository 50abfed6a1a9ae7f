import { setTimeout as sleep } from 'node:timers/promises';
import type { Store } from '../store/store.ts';
import { claimWakeUps, retrySoon, stillUnderWay } from '../store/workflows/relay-queue.ts';
import type { TemporalClient } from './client.ts';

const BATCH = 16;
const BUSY_MS = 100;

/**
 * Signals the workflows whose turn has come, and says whether more may be waiting. It keeps at most two batches under
 * way. Thousands signalled at once would wait so long in Temporal's queue that they would be signalled again.
 */
export function wakeUpRelay(store: Store, temporal: Pick<TemporalClient, 'wake'>): () => Promise<boolean> {
  let underWay: string[] = [];

  return async () => {
    if (underWay.length > BATCH) underWay = await stillUnderWay(store, underWay);
    if (underWay.length > BATCH) return sleep(BUSY_MS, true);

    const woken = await claimWakeUps(store, BATCH);
    const ids = woken.map(({ id }) => id);
    underWay.push(...ids);
    const results = await Promise.allSettled(woken.map((one) => temporal.wake(one)));
    const failure = results.find((result) => result.status === 'rejected');
    if (!failure) return woken.length === BATCH;
    await retrySoon(
      store,
      ids.filter((_, index) => results[index]?.status === 'rejected'),
    );
    throw failure.reason;
  };
}

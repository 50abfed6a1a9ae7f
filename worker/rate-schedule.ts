import { FETCH_EVERY_HOURS } from '../imports/bank/rate-feed.ts';
import { lockFeed, readFeed } from '../store/bank/rate-feed.ts';
import type { Store } from '../store/store.ts';
import type { TemporalClient } from './client.ts';

/**
 * Makes Temporal's schedule follow the setting, whatever state it is in, and fetches at once if the feed is on.
 * The setting is locked meanwhile, so that an older one cannot reach Temporal last.
 */
export function scheduleRateFeed(store: Store, temporal: TemporalClient): Promise<void> {
  return store.db.transaction().execute(async (db) => {
    if ((await lockFeed(db)).isOn) await temporal.schedule('rateFeed', FETCH_EVERY_HOURS);
    else await temporal.unschedule('rateFeed');
    await db.updateTable('rateFeed').set({ isScheduled: true }).execute();
  });
}

/**
 * For the relay: each call says whether there was anything to pass on. The first always does, since Temporal or the
 * database may have been restored or replaced while no worker ran.
 */
export function rateFeedRelay(store: Store, temporal: TemporalClient): () => Promise<boolean> {
  let isAligned = false;
  return async () => {
    if (isAligned && (await readFeed(store.db)).isScheduled) return false;
    await scheduleRateFeed(store, temporal);
    isAligned = true;
    return true;
  };
}

import { FETCH_EVERY_HOURS } from '../rules/bank/rate-feed.ts';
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

/** For the relay. Says whether there was anything to pass on. */
export async function passOnRateFeed(store: Store, temporal: TemporalClient): Promise<boolean> {
  const { isScheduled } = await readFeed(store.db);
  if (!isScheduled) await scheduleRateFeed(store, temporal);
  return !isScheduled;
}

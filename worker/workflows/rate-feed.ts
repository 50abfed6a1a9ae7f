import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.ts';

const { fetchRate } = proxyActivities<Activities>({
  startToCloseTimeout: '2 minutes',
  retry: { initialInterval: '5 seconds', maximumAttempts: 5 },
});

/** One fetch of the NBU rate. A schedule starts it, while the feed is on. */
export async function rateFeed(): Promise<void> {
  await fetchRate();
}

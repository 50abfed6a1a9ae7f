import { isCancellation, patched, proxyActivities, proxyLocalActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.ts';

type Steps = Record<string, (subject: unknown) => Promise<unknown>>;

const startToCloseTimeout = '30 seconds';
const inPlace: Steps = proxyLocalActivities({ startToCloseTimeout, retry: { maximumAttempts: 1 } });
const queued: Steps = proxyActivities({
  startToCloseTimeout,
  retry: { initialInterval: '500 milliseconds', maximumInterval: '1 minute' },
});

async function take(name: string, subject: unknown): Promise<unknown> {
  try {
    if (patched('steps-in-place')) return await inPlace[name]?.(subject);
  } catch (error) {
    if (isCancellation(error)) throw error;
  }
  return queued[name]?.(subject);
}

/**
 * A step is one short transaction. Its first try is a local activity, which costs Temporal one event and no queueing.
 * If that fails it becomes an ordinary one, which Temporal shows as pending and retries until it works.
 */
export const steps = new Proxy({} as Activities, {
  get: (_, name: string) => (subject: unknown) => take(name, subject),
});

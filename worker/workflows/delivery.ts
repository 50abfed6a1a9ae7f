import { proxyActivities, workflowInfo } from '@temporalio/workflow';
import type { Batch } from '../../store/messages/dispatch.ts';
import type { Sending } from '../activities/deliver.ts';
import { sendingQueueOf } from '../outcome.ts';

/** A batch of new messages, with an activity for each message and channel. Each says itself when to try it again. */
export async function delivery({ batchId, deliveryIds }: Batch): Promise<void> {
  const { deliver } = proxyActivities<Sending>({
    taskQueue: sendingQueueOf(workflowInfo().taskQueue),
    startToCloseTimeout: '10 minutes',
    // How soon another worker takes over from one that was killed in the middle of a send.
    heartbeatTimeout: '15 seconds',
    retry: { initialInterval: '1 second', maximumInterval: '1 minute' },
  });

  await Promise.all(deliveryIds.map((deliveryId) => deliver({ deliveryId, batchId })));
}

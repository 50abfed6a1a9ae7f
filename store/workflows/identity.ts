import type { Listener } from '../../rules/contracts/audience.ts';

/** Names one workflow. It is all that a workflow is ever told: no readings and no personal data pass through Temporal. */
export interface WorkflowKey {
  contractId: string;
  listener: Listener;
}

export function workflowIdOf({ contractId, listener }: WorkflowKey): string {
  const isPeriod = listener !== 'contract' && listener !== 'collection';
  return isPeriod ? `period/${contractId}/${listener}` : `${listener}/${contractId}`;
}

import { Client, Connection, WorkflowNotFoundError } from '@temporalio/client';
import { isPeriod, type WorkflowKey, workflowIdOf } from '../store/workflows/identity.ts';
import type { LiveState } from '../store/workflows/live-state.ts';
import { WAKE_UP } from './outcome.ts';

export interface TemporalSettings {
  address: string;
  namespace: string;
  taskQueue: string;
  tls?: boolean;
  apiKey?: string;
}

const CALL_LIMIT_MS = 5000;

/** The little that Strum asks of Temporal from outside a workflow. */
export class TemporalClient {
  private readonly connection: Connection;
  private readonly client: Client;
  private readonly settings: TemporalSettings;

  constructor(settings: TemporalSettings) {
    const { address, namespace, tls, apiKey } = settings;
    this.settings = settings;
    this.connection = Connection.lazy({ address, tls, apiKey, channelArgs: { 'grpc.max_reconnect_backoff_ms': 1000 } });
    this.client = new Client({ connection: this.connection, namespace });
  }

  /** Rejects unless the server answers and has the namespace. */
  async check(limitMs = CALL_LIMIT_MS): Promise<void> {
    const { namespace } = this.settings;
    await this.client.withDeadline(Date.now() + limitMs, () =>
      this.client.workflowService.describeNamespace({ namespace }),
    );
  }

  /** Starts the workflow if it is not running, which is how news reopens a settled period or a closed contract. */
  async wake(key: WorkflowKey): Promise<void> {
    const { contractId, listener } = key;
    await this.client.withDeadline(Date.now() + CALL_LIMIT_MS, () =>
      this.client.workflow.signalWithStart(isPeriod(listener) ? 'billingPeriod' : listener, {
        workflowId: workflowIdOf(key),
        taskQueue: this.settings.taskQueue,
        args: [isPeriod(listener) ? { contractId, month: listener } : { contractId }],
        signal: WAKE_UP,
      }),
    );
  }

  /** What Temporal itself says of a workflow's latest run. Rejects if it does not answer. */
  async describe(workflowId: string, limitMs: number): Promise<LiveState> {
    const handle = this.client.workflow.getHandle(workflowId);
    try {
      const { status, historyLength, raw } = await this.client.withDeadline(Date.now() + limitMs, () =>
        handle.describe(),
      );
      const [activity] = raw.pendingActivities ?? [];
      const pending = activity && {
        step: activity.activityType?.name ?? '',
        attempt: activity.attempt ?? 1,
        failure: activity.lastFailure?.message ?? null,
      };
      return { status: status.name, historyLength, pending: pending ?? null };
    } catch (error) {
      if (error instanceof WorkflowNotFoundError) return { status: 'ABSENT', historyLength: 0, pending: null };
      throw error;
    }
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}

import { Client, Connection } from '@temporalio/client';
import { type WorkflowKey, workflowIdOf } from '../store/workflows/identity.ts';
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
    const isPeriod = listener !== 'contract' && listener !== 'collection';
    await this.client.withDeadline(Date.now() + CALL_LIMIT_MS, () =>
      this.client.workflow.signalWithStart(isPeriod ? 'billingPeriod' : listener, {
        workflowId: workflowIdOf(key),
        taskQueue: this.settings.taskQueue,
        args: [isPeriod ? { contractId, month: listener } : { contractId }],
        signal: WAKE_UP,
      }),
    );
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}

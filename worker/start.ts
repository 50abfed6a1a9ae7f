import { fileURLToPath } from 'node:url';
import { NativeConnection, Runtime, Worker } from '@temporalio/worker';
import type { Logger } from 'pino';
import type { Store } from '../store/store.ts';
import { createActivities } from './activities/index.ts';
import type { TemporalClient, TemporalSettings } from './client.ts';
import { runRelay } from './relay.ts';

const WORKFLOW_BUNDLE = fileURLToPath(new URL('../dist/workflows.js', import.meta.url));

let isRuntimeInstalled = false;

/** Left alone, Temporal's runtime would take over SIGINT and SIGTERM, and with them the order of shutdown. */
function installRuntime(log: Logger): void {
  if (isRuntimeInstalled) return;
  isRuntimeInstalled = true;
  const at = (level: 'trace' | 'debug' | 'warn' | 'error') => (message: string, meta?: Record<string, unknown>) =>
    log[level]({ workflowId: meta?.workflowId, activity: meta?.activityType, err: meta?.error }, message);
  const levels = { TRACE: at('trace'), DEBUG: at('trace'), INFO: at('debug'), WARN: at('warn'), ERROR: at('error') };
  Runtime.install({
    shutdownSignals: [],
    telemetryOptions: { logging: { filter: { core: 'ERROR', other: 'ERROR' }, forward: {} } },
    logger: {
      log: (level, message, meta) => levels[level](message, meta),
      trace: levels.TRACE,
      debug: levels.DEBUG,
      info: levels.INFO,
      warn: levels.WARN,
      error: levels.ERROR,
    },
  });
}

export interface RunningWorker {
  /** Rejects if the worker dies. */
  running: Promise<unknown>;
  stop(): Promise<void>;
}

/** Runs the workflows, their steps, and the relay that wakes them. */
export async function startWorker(
  store: Store,
  client: TemporalClient,
  settings: TemporalSettings,
  log: Logger,
): Promise<RunningWorker> {
  installRuntime(log);
  const { address, namespace, taskQueue, tls, apiKey } = settings;
  const connection = await NativeConnection.connect({ address, tls, apiKey });
  const worker = await Worker.create({
    connection,
    namespace,
    taskQueue,
    workflowBundle: { codePath: WORKFLOW_BUNDLE },
    activities: createActivities(store),
    // A cached workflow takes about half a megabyte, and a step holds one of the pool's connections.
    maxCachedWorkflows: 600,
    maxConcurrentActivityTaskExecutions: 6,
    // How long a workflow waits for a worker that has gone, before another takes it.
    stickyQueueScheduleToStartTimeout: '3 seconds',
    shutdownGraceTime: '5 seconds',
  });

  const stopping = new AbortController();
  const running = Promise.all([worker.run(), runRelay(store, client, log, stopping.signal)]);
  return {
    running,
    async stop() {
      stopping.abort();
      if (worker.getState() === 'RUNNING') worker.shutdown();
      await running;
      await connection.close();
    },
  };
}

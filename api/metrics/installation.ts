import { Gauge, Registry } from 'prom-client';
import { readBacklog } from '../../store/overview/backlog.ts';
import type { Store } from '../../store/store.ts';
import type { Temporal } from '../routing.ts';

export interface Servers {
  store: Store;
  temporal: Pick<Temporal, 'check'>;
}

const CHANNELS = ['email', 'sms', 'webhook'];

/** Read afresh for each scrape. While PostgreSQL does not answer, its figures are absent rather than zero or stale. */
export async function installationMetrics({ store, temporal }: Servers): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[] = []) =>
    new Gauge({ name: `strum_${name}`, help, labelNames, registers: [registry] });

  gauge('database_queue', 'Queries of this process that wait for a connection.').set(store.pool.waitingCount);
  const [read, checked] = await Promise.allSettled([store.read(readBacklog), temporal.check()]);
  gauge('database_up', 'Whether PostgreSQL answers this process.').set(Number(read.status === 'fulfilled'));
  gauge('temporal_up', 'Whether Temporal answers this process.').set(Number(checked.status === 'fulfilled'));
  if (read.status === 'rejected') return registry;

  const backlog = read.value;
  gauge('relay_lag_seconds', 'The age of the oldest wake-up that no step has answered.').set(backlog.lagSeconds);
  gauge('wake_ups_waiting', 'Workflows with a wake-up that they have yet to act on.').set(backlog.wakeUps);
  gauge('steps_late', 'Workflows whose day has come, and whose step is not done.').set(backlog.lateSteps);
  gauge('steps_failing', 'Workflows whose step keeps failing.').set(backlog.failingSteps);
  gauge('messages_unwritten', 'Messages that the relay has yet to write.').set(backlog.unwrittenMessages);
  for (const [state, help] of [
    ['waiting', 'Deliveries that are yet to be sent.'],
    ['retrying', 'Waiting deliveries that a server has put off.'],
    ['failed', 'Deliveries that were given up, and not sent again.'],
  ] as const) {
    const deliveries = gauge(`deliveries_${state}`, help, ['channel']);
    for (const channel of CHANNELS) deliveries.set({ channel }, 0);
    for (const row of backlog.deliveries) deliveries.set({ channel: row.channel }, row[state]);
  }
  return registry;
}

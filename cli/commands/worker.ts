import type { Day } from '../../rules/base/days/day.ts';
import type { Lifetime } from '../lifetime.ts';
import { connectBase, createWorkerApp, runWorker } from '../parts.ts';
import { requireFreePort } from '../ports.ts';
import { requireSettings, type Settings } from '../settings.ts';
import { announce } from './serve.ts';

export async function worker(
  { host, port, sandbox }: { host: string; port?: number; sandbox?: Day },
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  requireSettings(settings, 'worker', ['DATABASE_URL', 'TEMPORAL_ADDRESS']);
  if (port) await requireFreePort(host, port);
  const base = await connectBase(settings, { sandboxFrom: sandbox }, lifetime);
  await runWorker(base, lifetime);
  const probes = port ? await (await createWorkerApp(base, lifetime)).listen({ host, port }) : undefined;
  await announce(base.store, { Worker: `on the task queue "${base.temporal.taskQueue}"`, Probes: probes });
}

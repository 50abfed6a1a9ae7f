import type { Day } from '../../rules/days/day.ts';
import type { Lifetime } from '../lifetime.ts';
import { connectBase, runWorker } from '../parts.ts';
import { requireSettings, type Settings } from '../settings.ts';
import { announce } from './serve.ts';

export async function worker({ sandbox }: { sandbox?: Day }, settings: Settings, lifetime: Lifetime): Promise<void> {
  requireSettings(settings, 'worker', ['DATABASE_URL', 'TEMPORAL_ADDRESS']);
  const base = await connectBase(settings, { sandboxFrom: sandbox }, lifetime);
  await runWorker(base, lifetime);
  await announce(base.store, { Worker: `on the task queue "${base.temporal.taskQueue}"` });
}

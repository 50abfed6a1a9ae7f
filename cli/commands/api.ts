import type { Day } from '../../rules/base/days/day.ts';
import { howToSignIn } from '../first-admin.ts';
import type { Lifetime } from '../lifetime.ts';
import { connectBase, createApi } from '../parts.ts';
import { requireFreePort } from '../ports.ts';
import { requireSettings, type Settings } from '../settings.ts';
import { announce, type Listening } from './serve.ts';

export async function api(
  { host, port, sandbox }: Listening & { sandbox?: Day },
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  requireSettings(settings, 'api', ['DATABASE_URL', 'TEMPORAL_ADDRESS']);
  await requireFreePort(host, port);
  const base = await connectBase(settings, { sandboxFrom: sandbox }, lifetime);
  const app = await createApi(base, settings.STRUM_API_TOKEN, lifetime);
  const signIn = await howToSignIn(base.store, {});
  await announce(base.store, { Admin: await app.listen({ host, port }), 'Sign in': signIn });
}

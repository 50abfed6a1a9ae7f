import type { Day } from '../../rules/base/days/day.ts';
import type { Store } from '../../store/store.ts';
import { claimDataFolder, secretIn } from '../data-folder.ts';
import { withServers } from '../embedded/servers.ts';
import { howToSignIn } from '../first-admin.ts';
import type { Lifetime } from '../lifetime.ts';
import { connectBase, createApi, runWorker } from '../parts.ts';
import { requireFreePort } from '../ports.ts';
import type { Settings } from '../settings.ts';

export interface Listening {
  host: string;
  port: number;
}

export interface ServeOptions extends Listening {
  data: string;
  sandbox?: Day;
}

/** Everything in one process, up to the point of taking requests. */
export async function startAll(given: Settings, folder: string, sandboxFrom: Day | undefined, lifetime: Lifetime) {
  const { settings, temporalUi } = await withServers(given, folder, lifetime);
  const token = given.STRUM_API_TOKEN
    ? { secret: given.STRUM_API_TOKEN, path: undefined }
    : secretIn(folder, 'api-token');
  const base = await connectBase(settings, { sandboxFrom }, lifetime);
  await runWorker(base, lifetime);
  return { app: await createApi(base, token.secret, lifetime), store: base.store, token, temporalUi };
}

export async function announce(store: Store, lines: Record<string, string | undefined>): Promise<void> {
  const today = await store.read(async (tx) => tx.today());
  const clock = store.isSandbox ? `a sandbox, whose clock stands at ${today}` : 'on the real clock';
  const table = Object.entries(lines).flatMap(([name, value]) => (value ? [`  ${name.padEnd(12)} ${value}`] : []));
  console.log([`\nStrum is running: ${clock}.\n`, ...table, '\nCtrl-C stops it.'].join('\n'));
}

export async function serve(
  { host, port, data, sandbox }: ServeOptions,
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  const folder = claimDataFolder(data, lifetime);
  await requireFreePort(host, port);
  const { app, store, token, temporalUi } = await startAll(settings, folder, sandbox, lifetime);
  const signIn = await howToSignIn(store, { folder });
  await announce(store, {
    Admin: await app.listen({ host, port }),
    'Sign in': signIn,
    API: `with the token in ${token.path ?? 'STRUM_API_TOKEN'}`,
    'Temporal UI': temporalUi,
    Data: folder,
  });
}

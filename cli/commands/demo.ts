import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dayAt } from '../../rules/base/days/kyiv.ts';
import { claimDataFolder } from '../data-folder.ts';
import { cabinetLink } from '../demo/cabinet-link.ts';
import { callerOf } from '../demo/call.ts';
import { firstDayOfDemo, playDemo } from '../demo/play.ts';
import { POSTGRES_FOLDER } from '../embedded/postgres.ts';
import { TEMPORAL_FOLDER } from '../embedded/temporal.ts';
import { howToSignIn } from '../first-admin.ts';
import type { Lifetime } from '../lifetime.ts';
import { requireFreePort } from '../ports.ts';
import type { Settings } from '../settings.ts';
import { announce, type Listening, startAll } from './serve.ts';

/** A demo that was cut short is made anew. A folder with any other database is never touched. */
function isMade(folder: string, marker: string): boolean {
  const state = existsSync(marker) ? readFileSync(marker, 'utf8') : undefined;
  if (state === 'made') return true;
  const stores = [POSTGRES_FOLDER, TEMPORAL_FOLDER].map((name) => join(folder, name));
  if (state !== 'making' && stores.some((path) => existsSync(path))) {
    throw new Error(`${folder} holds data that is not a demo's: open it with "strum serve", or choose another --data.`);
  }
  for (const path of stores) rmSync(path, { recursive: true, force: true });
  writeFileSync(marker, 'making');
  return false;
}

export async function demo(
  { host, port, data }: Listening & { data: string },
  given: Settings,
  lifetime: Lifetime,
): Promise<void> {
  const folder = claimDataFolder(data, lifetime);
  await requireFreePort(host, port);
  const marker = join(folder, 'demo');
  const made = isMade(folder, marker);
  const today = dayAt(Date.now());

  console.error('Starting PostgreSQL and Temporal…');
  // Made-up contracts never go to an external server.
  const settings = { ...given, DATABASE_URL: undefined, TEMPORAL_ADDRESS: undefined };
  const { app, store, token, temporalUi } = await startAll(settings, folder, firstDayOfDemo(today), lifetime);
  const signIn = await howToSignIn(store, { folder, isDemo: true });
  if (!made) {
    await playDemo(app, token.secret, today, lifetime.signal);
    writeFileSync(marker, 'made');
  }
  const address = await app.listen({ host, port });
  await announce(store, {
    Admin: address,
    'Sign in': signIn,
    Cabinet: await cabinetLink(callerOf(app, token.secret, lifetime.signal), address),
    API: token.path ? `with the token ${token.secret}` : 'with the token in STRUM_API_TOKEN',
    'Temporal UI': temporalUi,
    Data: folder,
  });
}

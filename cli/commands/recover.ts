import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Woken } from '../../store/workflows/identity.ts';
import { restartAll } from '../../store/workflows/restart.ts';
import { claimDataFolder } from '../data-folder.ts';
import { startPostgres } from '../embedded/postgres.ts';
import { TEMPORAL_FOLDER } from '../embedded/temporal.ts';
import { refuseEmptyFolder } from '../existing-store.ts';
import type { Lifetime } from '../lifetime.ts';
import { openStore } from '../open-store.ts';
import { connectTemporal } from '../reach-temporal.ts';
import type { Settings } from '../settings.ts';

export interface Stopped {
  url: string;
  /** Ends whatever Temporal still has. A workflow that is ahead of the record would skip steps that it has lost. */
  emptyTemporal(known: Woken[]): Promise<void>;
}

function setAside(folder: string): void {
  const path = join(folder, TEMPORAL_FOLDER);
  if (!existsSync(path)) return;
  const aside = `${path}-${new Date().toISOString().replace(/\D/g, '')}`;
  renameSync(path, aside);
  console.log(`Temporal's old data is in ${aside}, and may be deleted.`);
}

/** The servers of a Strum that is not running. The embedded Temporal is not started, since its file may not open. */
export async function stoppedServers(data: string, settings: Settings, lifetime: Lifetime): Promise<Stopped> {
  const { DATABASE_URL, TEMPORAL_ADDRESS } = settings;
  const folder = DATABASE_URL && TEMPORAL_ADDRESS ? data : claimDataFolder(data, lifetime);
  const temporal = TEMPORAL_ADDRESS ? await connectTemporal(settings, TEMPORAL_ADDRESS, lifetime) : undefined;
  return {
    url: DATABASE_URL ?? (await startPostgres(folder, lifetime, settings.STRUM_POSTGRES_BIN)),
    emptyTemporal: async (known) =>
      temporal ? temporal.terminateAll(known, 'Restarted from the database') : setAside(folder),
  };
}

export async function restartFromRecord({ url, emptyTemporal }: Stopped, lifetime: Lifetime): Promise<void> {
  const store = await openStore({ url }, lifetime);
  // The wake-ups go first, so that nothing is lost if this is cut short.
  const { workflows, deliveries } = await store.withExclusiveLock(restartAll);
  await emptyTemporal(workflows);
  console.log(
    `Start Strum, and it will go on. Workflows to restart: ${workflows.length}. Messages to send: ${deliveries}.`,
  );
}

export async function recover({ data }: { data: string }, settings: Settings, lifetime: Lifetime): Promise<void> {
  refuseEmptyFolder(data, settings);
  await restartFromRecord(await stoppedServers(data, settings, lifetime), lifetime);
  lifetime.end();
}

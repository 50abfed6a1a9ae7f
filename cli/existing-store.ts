import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Store } from '../store/store.ts';
import { claimDataFolder, FolderInUse } from './data-folder.ts';
import { POSTGRES_FOLDER, runningPostgres, startPostgres } from './embedded/postgres.ts';
import { embeddedTemporal, withServers } from './embedded/servers.ts';
import { runningTemporal } from './embedded/temporal.ts';
import type { Lifetime } from './lifetime.ts';
import { openStore } from './open-store.ts';
import type { Settings } from './settings.ts';

/** A command that works on existing data makes no new database of a mistyped folder. */
export function refuseEmptyFolder(data: string, { DATABASE_URL }: Settings): void {
  if (DATABASE_URL || existsSync(join(data, POSTGRES_FOLDER))) return;
  throw new Error(`${resolve(data)} holds no database: name the data folder with --data, or set DATABASE_URL.`);
}

/** Claims the folder, unless Strum is running on it. Says whether it did. */
function claimIfFree(folder: string, lifetime: Lifetime): boolean {
  try {
    return !!claimDataFolder(folder, lifetime);
  } catch (error) {
    if (error instanceof FolderInUse) return false;
    throw error;
  }
}

/** The URL of the external database or else the folder's, whether or not Strum is running on it. */
export async function existingDatabase(data: string, settings: Settings, lifetime: Lifetime): Promise<string> {
  refuseEmptyFolder(data, settings);
  const folder = resolve(data);
  return (
    settings.DATABASE_URL ??
    (claimIfFree(folder, lifetime)
      ? startPostgres(folder, lifetime, settings.STRUM_POSTGRES_BIN)
      : runningPostgres(folder))
  );
}

/** The same for both servers, as settings. */
export async function existingServers(data: string, given: Settings, lifetime: Lifetime): Promise<Settings> {
  if (given.TEMPORAL_ADDRESS) return { ...given, DATABASE_URL: await existingDatabase(data, given, lifetime) };
  refuseEmptyFolder(data, given);
  const folder = resolve(data);
  if (claimIfFree(folder, lifetime)) return (await withServers(given, folder, lifetime)).settings;
  const DATABASE_URL = given.DATABASE_URL ?? runningPostgres(folder);
  return { ...given, DATABASE_URL, ...embeddedTemporal(runningTemporal(folder)) };
}

export async function existingStore(data: string, settings: Settings, lifetime: Lifetime): Promise<Store> {
  return openStore({ url: await existingDatabase(data, settings, lifetime) }, lifetime);
}

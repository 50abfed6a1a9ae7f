import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Store } from '../store/store.ts';
import { claimDataFolder, FolderInUse } from './data-folder.ts';
import { POSTGRES_FOLDER, runningPostgres, startPostgres } from './embedded/postgres.ts';
import type { Lifetime } from './lifetime.ts';
import { openStore } from './open-store.ts';
import type { Settings } from './settings.ts';

/** The folder's database, whether or not Strum is running on it. */
async function embeddedDatabase(data: string, lifetime: Lifetime): Promise<string> {
  const folder = resolve(data);
  if (!existsSync(join(folder, POSTGRES_FOLDER))) {
    throw new Error(`${folder} holds no database: name the data folder with --data, or set DATABASE_URL.`);
  }
  try {
    claimDataFolder(folder, lifetime);
  } catch (error) {
    if (error instanceof FolderInUse) return runningPostgres(folder);
    throw error;
  }
  return startPostgres(folder, lifetime);
}

export async function existingStore(data: string, settings: Settings, lifetime: Lifetime): Promise<Store> {
  return openStore({ url: settings.DATABASE_URL ?? (await embeddedDatabase(data, lifetime)) }, lifetime);
}

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { letBackIn } from '../../store/access/first-admin.ts';
import { claimDataFolder, FolderInUse } from '../data-folder.ts';
import { POSTGRES_FOLDER, runningPostgres, startPostgres } from '../embedded/postgres.ts';
import type { Lifetime } from '../lifetime.ts';
import { openStore } from '../parts.ts';
import type { Settings } from '../settings.ts';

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

export async function resetPassword(
  { data, login }: { data: string; login: string },
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  const store = await openStore({ url: settings.DATABASE_URL ?? (await embeddedDatabase(data, lifetime)) }, lifetime);
  const name = login.trim().toLowerCase();
  const password = await store.write((books) => letBackIn(books, name));
  console.log(`Sign in as ${name}, with the one-time password ${password}`);
  lifetime.end();
}

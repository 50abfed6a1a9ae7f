import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { takeLock } from '../bin/pid-lock.js';
import { causeOf, type Lifetime } from './lifetime.ts';

export class FolderInUse extends Error {}

/** Makes the folder if need be, and locks it: Temporal's embedded server would let a second one open the same file. */
export function claimDataFolder(path: string, lifetime: Lifetime): string {
  const folder = resolve(path);
  const lock = join(folder, 'strum.pid');
  let holder: number;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    holder = takeLock(lock);
  } catch (error) {
    throw new Error(`Cannot use ${folder} as the data folder (${causeOf(error)}): choose another with --data.`);
  }
  if (holder !== process.pid) {
    throw new FolderInUse(
      `The data folder ${folder} is in use by process ${holder}: stop it, or choose another with --data.`,
    );
  }
  lifetime.onEnd(() => rmSync(lock, { force: true }));
  return folder;
}

/** A random secret, made on first use and kept in a file that only its owner can read. */
export function secretIn(
  folder: string,
  name: string,
  make = () => randomBytes(24).toString('base64url'),
): { path: string; secret: string } {
  const path = join(folder, name);
  if (!existsSync(path)) {
    writeFileSync(`${path}.new`, `${make()}\n`, { mode: 0o600, flush: true });
    renameSync(`${path}.new`, path);
  }
  return { path, secret: readFileSync(path, 'utf8').trim() };
}

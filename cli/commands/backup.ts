import { createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { dump } from '../../store/backup/dump.ts';
import { createPool } from '../../store/connect.ts';
import { existingDatabase } from '../existing-store.ts';
import { causeOf, type Lifetime } from '../lifetime.ts';
import type { Settings } from '../settings.ts';

/** The file gets its name only once it is whole and on disk. */
export async function backup(
  { data, file }: { data: string; file: string },
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  if (existsSync(file)) throw new Error(`${file} exists, and a backup overwrites nothing: give a new name.`);
  const [pool, draft] = [createPool(await existingDatabase(data, settings, lifetime)), `${file}.${process.pid}.part`];
  lifetime.onEnd(() => pool.end());
  lifetime.onEnd(() => rmSync(draft, { force: true }));
  const written = createWriteStream(draft, { mode: 0o600, flush: true });
  await pipeline(dump(pool), createGzip(), written, { signal: lifetime.signal }).catch((error) => {
    throw new Error(`No backup was made: ${causeOf(error)}`);
  });
  renameSync(draft, file);
  console.log(`The backup is in ${file}.`);
  lifetime.end();
}

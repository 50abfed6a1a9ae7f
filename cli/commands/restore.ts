import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { restore as restoreInto, verify } from '../../store/backup/restore.ts';
import { createPool } from '../../store/connect.ts';
import { causeOf, type Lifetime } from '../lifetime.ts';
import type { Settings } from '../settings.ts';
import { restartFromRecord, stoppedServers } from './recover.ts';

/** The file is opened only when the first line is asked for, so that none goes by unread. */
async function* linesOf(file: string): AsyncGenerator<string> {
  // A failure of either stream reaches the reader of the lines.
  yield* createInterface({ input: pipeline(createReadStream(file), createGunzip(), () => {}) });
}

export async function restore(
  { data, file }: { data: string; file: string },
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  const head = await verify(linesOf(file)).catch((error) => {
    const cause =
      error.code?.startsWith('Z_') || error instanceof SyntaxError
        ? 'it is damaged, or is not a backup of Strum'
        : causeOf(error);
    throw new Error(`${file} cannot be restored: ${cause}.`);
  });
  const servers = await stoppedServers(data, settings, lifetime);
  const pool = createPool(servers.url);
  await restoreInto(pool, head, linesOf(file)).finally(() => pool.end());
  console.log(`Restored as of ${head.madeAt}. Rows: ${head.rows}.`);
  await restartFromRecord(servers, lifetime);
  lifetime.end();
}

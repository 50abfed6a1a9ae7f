import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withServers } from '../cli/embedded/servers.ts';
import { Lifetime } from '../cli/lifetime.ts';
import { readSettings } from '../cli/settings.ts';

/** One real PostgreSQL and one real Temporal for the whole run. Each test file takes its own database and task queue. */
export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'strum-test-'));
  const lifetime = new Lifetime();
  const { settings } = await withServers(
    readSettings({ STRUM_TEMPORAL_BIN: process.env.STRUM_TEMPORAL_BIN }),
    folder,
    lifetime,
  );
  provide('servers', { databaseUrl: settings.DATABASE_URL, temporalAddress: settings.TEMPORAL_ADDRESS });
  return async () => {
    await lifetime.stopAll();
    rmSync(folder, { recursive: true, force: true });
  };
}

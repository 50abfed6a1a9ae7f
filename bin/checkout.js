// Runs before anything is installed, so it uses Node's own modules only. It writes to stderr only.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { takeLock } from './pid-lock.js';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** What each part of the build is made from. */
const SOURCES = {
  server: ['api', 'bin', 'cli', 'documents', 'imports', 'messages', 'rules', 'store', 'worker'],
  admin: ['admin', 'documents', 'imports', 'messages', 'rules'],
  cabinet: ['admin', 'cabinet', 'documents', 'imports', 'messages', 'rules'],
};

/** @param {string} path */
const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : undefined);

function isInstalled() {
  /** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
  const packagesOf = (path) => JSON.parse(read(path) ?? '{}').packages ?? {};
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/** @param {string[]} folders */
function fingerprint(folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const file of [
    'package-lock.json',
    ...files.filter((name) => /(?<!\.test)\.(tsx?|js|json|html|svg)$/.test(name)).sort(),
  ]) {
    hash.update(file).update(read(file) ?? '');
  }
  return hash.digest('hex');
}

function staleParts() {
  return Object.entries(SOURCES)
    .map(([part, folders]) => ({ part, stamp: `dist/${part}.stamp`, print: fingerprint(folders) }))
    .filter(({ stamp, print }) => read(stamp) !== print);
}

/** @type {(doing: string, command: string, args: string[]) => void} */
function run(doing, command, args) {
  console.error(`${doing}…`);
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`${doing} failed: ${error?.message ?? 'see the lines above'}.`);
}

async function bringUpToDate() {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  if (major * 1000 + minor < 20_019)
    throw new Error(`Strum needs Node 20.19 or later, and this is ${process.version}.`);
  // An installed package comes built, and has no sources.
  if (!existsSync(join(ROOT, 'cli'))) {
    if (existsSync(join(ROOT, 'dist', 'strum.js'))) return;
    throw new Error('This copy was packed without its build: install it again, letting npm run its "prepare" script.');
  }
  if (isInstalled() && staleParts().length === 0) return;

  // Several commands may start side by side on a fresh clone.
  const lock = join(ROOT, 'dist', 'building.pid');
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  while (takeLock(lock) !== process.pid) await sleep(250);
  try {
    if (!isInstalled()) run('Installing packages', 'npm', ['ci', '--include=dev', '--loglevel=error']);
    for (const { part, stamp, print } of staleParts()) {
      rmSync(join(ROOT, stamp), { force: true });
      run(`Building the ${part}`, process.execPath, [join(ROOT, 'bin', 'build.js'), part]);
      writeFileSync(join(ROOT, stamp), print);
    }
  } finally {
    rmSync(lock, { force: true });
  }
}

/** Installs and builds whatever is missing or stale. */
export async function prepare() {
  try {
    await bringUpToDate();
  } catch (error) {
    console.error(`strum: ${error instanceof Error ? error.message : error}`);
    process.exit(1);
  }
}

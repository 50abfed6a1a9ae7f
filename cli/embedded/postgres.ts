import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import pg from 'pg';
import { secretIn } from '../data-folder.ts';
import { causeOf, type Lifetime } from '../lifetime.ts';
import { freePort, LOOPBACK } from '../ports.ts';
import { type Account, namedPrograms, postgresPrograms, unprivilegedAccount } from './postgres-programs.ts';
import { bareEnvironment, type ServerProcess, startServer } from './server-process.ts';

export const POSTGRES_FOLDER = 'postgres';

/**
 * PostgreSQL is started inside its folder. Under root it runs as a user who may not be let through the folders above,
 * so there it is told to find the folder as its own working directory.
 */
const pathFor = (account: Account | undefined, folder: string): string =>
  account && process.platform === 'linux' ? '/proc/self/cwd' : folder;

/** Builds the cluster aside and renames it, so an interrupted first start leaves nothing half made. */
async function createCluster(
  cluster: string,
  programs: string,
  passwordFile: string,
  account?: Account,
): Promise<void> {
  const draft = `${cluster}.new`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { mode: 0o700 });
  if (account) for (const path of [draft, passwordFile]) chownSync(path, account.uid, account.gid);

  const password = openSync(passwordFile, 'r');
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  const access = ['--username=strum', '--auth=scram-sha-256', '--pwfile=/dev/fd/3'];
  const initdb = spawn(join(programs, 'initdb'), ['-D', pathFor(account, draft), ...locale, ...access], {
    ...account,
    cwd: draft,
    env: bareEnvironment(),
    stdio: ['ignore', 'ignore', 'pipe', password],
  });
  closeSync(password);
  const [[code], complaint] = await Promise.all([once(initdb, 'exit'), initdb.stderr && text(initdb.stderr)]);
  if (code !== 0) throw new Error(`PostgreSQL could not create its database: ${causeOf(complaint)}`);
  renameSync(draft, cluster);
}

const PASSWORD_FILE = 'postgres-password';
const urlOf = (password: string, port: number): string => `postgres://strum:${password}@${LOOPBACK}:${port}/postgres`;

/** The URL of the server that another process has started. PostgreSQL writes its port on the fourth line of its lock. */
export function runningPostgres(folder: string): string {
  const lock = join(folder, POSTGRES_FOLDER, 'postmaster.pid');
  const port = existsSync(lock) && Number(readFileSync(lock, 'utf8').split('\n')[3]);
  if (!port)
    throw new Error(
      `The Strum that uses ${folder} is not running its own PostgreSQL: wait for it to start, or set DATABASE_URL.`,
    );
  return urlOf(secretIn(folder, PASSWORD_FILE).secret, port);
}

/** PostgreSQL on a loopback port, behind a password. Its cluster is made if the folder has none. */
export async function postgresServer(
  folder: string,
  port: number,
  lifetime: Lifetime,
  named?: string,
): Promise<ServerProcess & { url: string }> {
  const account = unprivilegedAccount();
  const programs = named ? namedPrograms(named, account) : postgresPrograms(account);
  const cluster = join(folder, POSTGRES_FOLDER);
  const password = secretIn(folder, PASSWORD_FILE);
  if (!existsSync(cluster)) await createCluster(cluster, programs, password.path, account);

  const url = urlOf(password.secret, port);
  return {
    url,
    name: 'PostgreSQL',
    command: join(programs, 'postgres'),
    args: ['-D', pathFor(account, cluster), '-h', LOOPBACK, '-p', String(port), '-k', ''],
    cwd: cluster,
    ...account,
    logFile: join(folder, 'postgres.log'),
    async probe() {
      const client = new pg.Client(url);
      await client.connect().catch((error) => {
        if (error.code === '28P01')
          lifetime.end(new Error(`${password.path} is not this database's password: restore that file.`));
        throw error;
      });
      await client.end();
    },
  };
}

/** Starts PostgreSQL on a free port, and returns its URL. `named` is a folder of programs to use for the packaged ones. */
export async function startPostgres(folder: string, lifetime: Lifetime, named?: string): Promise<string> {
  const { url, ...server } = await postgresServer(folder, await freePort(), lifetime, named);
  await startServer(server, lifetime);
  return url;
}

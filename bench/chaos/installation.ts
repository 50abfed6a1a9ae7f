import { execFile } from 'node:child_process';
import { randomInt, randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type pg from 'pg';
import { postgresServer } from '../../cli/embedded/postgres.ts';
import { bareEnvironment } from '../../cli/embedded/server-process.ts';
import { temporalServer } from '../../cli/embedded/temporal.ts';
import type { Lifetime } from '../../cli/lifetime.ts';
import { LOOPBACK, requireFreePort } from '../../cli/ports.ts';
import { present } from '../../rules/base/invariant.ts';
import { createPool } from '../../store/connect.ts';
import { type Call, callerAt } from '../calling.ts';
import { FIRST_DAY } from '../portfolio.ts';
import { Supervised } from './supervised.ts';

const STRUM = resolve('dist/strum.js');

/** The system hands out ports from 32768 up, and might give one of those away while its program is down. */
async function lastingPorts(count: number): Promise<number> {
  const first = randomInt(20_000, 30_000);
  try {
    for (let port = first; port < first + count; port += 1) await requireFreePort(LOOPBACK, port);
    return first;
  } catch {
    return lastingPorts(count);
  }
}

/** PostgreSQL, Temporal, and so many of `strum api` and `strum worker`, to which the two are external servers. */
export interface Installation {
  postgres: Supervised;
  temporal: Supervised;
  apis: (Supervised & { url: string })[];
  workers: Supervised[];
  token: string;
  temporalAddress: string;
  pool: pg.Pool;
  /** Through the first API. */
  call: Call;
  /** Runs a command to its end, and rejects with what it printed unless it succeeds. */
  strum(command: string): Promise<string>;
  /** Temporal must be down. */
  loseTemporalData(): void;
}

export interface Layout {
  folder: string;
  copies: number;
  settings?: NodeJS.ProcessEnv;
}

/** Starts nothing. */
export async function layOut({ folder, copies, settings: given }: Layout, lifetime: Lifetime): Promise<Installation> {
  mkdirSync(folder, { recursive: true });
  const [port, token] = [await lastingPorts(3 + copies), randomUUID()];
  const { url, ...postgres } = await postgresServer(folder, port, lifetime);
  const choices = { namespace: 'default', program: process.env.STRUM_TEMPORAL_BIN, port: port + 1, uiPort: port + 2 };
  const temporal = await temporalServer(folder, choices, lifetime.signal);
  const temporalAddress = `${LOOPBACK}:${choices.port}`;
  const settings = { ...given, DATABASE_URL: url, TEMPORAL_ADDRESS: temporalAddress, STRUM_API_TOKEN: token };

  const part = (name: string, index: number, ...args: string[]) =>
    new Supervised(
      {
        name: copies > 1 ? `${name} ${index + 1}` : name,
        command: process.execPath,
        args: [STRUM, name.toLowerCase(), '--sandbox', FIRST_DAY, ...args],
        cwd: folder,
        logFile: join(folder, `${name.toLowerCase()}-${index + 1}.log`),
        settings,
        probe: async (printed) => present(printed.match(/Strum is running/), 'the announcement'),
      },
      lifetime,
    );
  const servers = { postgres: new Supervised(postgres, lifetime), temporal: new Supervised(temporal, lifetime) };
  const pool = createPool(url);
  lifetime.onEnd(() => pool.end());
  const apiPorts = Array.from({ length: copies }, (_, index) => port + 3 + index);

  return {
    ...servers,
    apis: apiPorts.map((apiPort, index) =>
      Object.assign(part('API', index, '--port', `${apiPort}`), { url: `http://${LOOPBACK}:${apiPort}/api` }),
    ),
    workers: apiPorts.map((_, index) => part('Worker', index)),
    token,
    temporalAddress,
    pool,
    call: callerAt(port + 3, token),
    async strum(command) {
      const options = { env: { ...bareEnvironment(), ...settings }, signal: lifetime.signal };
      const { stdout } = await promisify(execFile)(process.execPath, [STRUM, command], options).catch((error) => {
        throw new Error(`strum ${command} failed:\n${error.stdout}${error.stderr}`);
      });
      return stdout.trim();
    },
    loseTemporalData() {
      rmSync(temporal.cwd, { recursive: true });
      mkdirSync(temporal.cwd);
    },
  };
}

export const startAll = (parts: Supervised[]) => Promise.all(parts.map((part) => part.start()));

import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { causeOf, type Lifetime } from '../lifetime.ts';
import { TETHER } from '../paths.ts';

const START_LIMIT_MS = 120_000;

export interface ServerProcess {
  name: string;
  command: string;
  args: string[];
  cwd: string;
  uid?: number;
  gid?: number;
  logFile: string;
  /** Rejects until the server takes requests. */
  probe(): Promise<unknown>;
}

/** The servers get none of Strum's own settings: Temporal and PostgreSQL both read variables with such names. */
export const bareEnvironment = (): NodeJS.ProcessEnv => ({
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  LC_ALL: 'C',
});

function lastWords(logFile: string): string {
  const lines = readFileSync(logFile, 'utf8').trim().split('\n').slice(-30);
  return (
    (lines.findLast((line) => /fatal|error|panic/i.test(line)) ?? lines.at(-1) ?? '').slice(0, 300) || 'it said nothing'
  );
}

/** Starts a server in a process group of its own, so that Ctrl-C reaches only Strum, which stops things in order. */
export async function startServer(
  { name, logFile, probe, ...program }: ServerProcess,
  lifetime: Lifetime,
): Promise<void> {
  const log = openSync(logFile, 'w', 0o600);
  const tether = spawn(process.execPath, [fileURLToPath(TETHER), JSON.stringify(program)], {
    detached: true,
    env: bareEnvironment(),
    stdio: ['pipe', log, log],
  });
  closeSync(log);

  let isUp = false;
  const exited = new Promise((resolve) => tether.on('exit', resolve).on('error', resolve)).then(() => {
    lifetime.end(
      new Error(`${name} ${isUp ? 'stopped' : 'would not start'}: ${lastWords(logFile)} (its log is ${logFile}).`),
    );
  });
  lifetime.onEnd(() => {
    tether.stdin?.destroy();
    return exited;
  });

  const deadline = Date.now() + START_LIMIT_MS;
  while (!isUp) {
    try {
      await probe();
      isUp = true;
    } catch (error) {
      if (Date.now() > deadline)
        throw new Error(`${name} did not answer in time: ${causeOf(error)} (its log is ${logFile}).`);
      await sleep(50, undefined, { signal: lifetime.signal });
    }
  }
}

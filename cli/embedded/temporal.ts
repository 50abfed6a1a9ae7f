import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Connection } from '@temporalio/client';
import { msToTs } from '@temporalio/common';
import type { Lifetime } from '../lifetime.ts';
import { freePort, LOOPBACK } from '../ports.ts';
import { type ServerProcess, startServer } from './server-process.ts';
import { temporalProgram } from './temporal-program.ts';

export const TEMPORAL_FOLDER = 'temporal';

const ADDRESS_FILE = 'address';

/** The address of the server that another process has started. */
export function runningTemporal(folder: string): string {
  const path = join(folder, TEMPORAL_FOLDER, ADDRESS_FILE);
  if (existsSync(path)) return readFileSync(path, 'utf8');
  throw new Error(
    `The Strum that uses ${folder} is not running its own Temporal: wait for it to start, or set TEMPORAL_ADDRESS.`,
  );
}

/** Left alone, the server forgets a finished workflow after a day. */
async function keepHistories(port: number, namespace: string): Promise<void> {
  // gRPC backs off for a second after a refusal, so it is not tried until the port is open.
  const socket = connect(port, LOOPBACK);
  await once(socket, 'connect').finally(() => socket.destroy());
  const connection = Connection.lazy({ address: `${LOOPBACK}:${port}` });
  const config = { workflowExecutionRetentionTtl: msToTs('90 days') };
  await connection
    .withDeadline(Date.now() + 3000, () => connection.workflowService.updateNamespace({ namespace, config }))
    .finally(() => connection.close());
}

interface Choices {
  namespace: string;
  program?: string;
}

/** The real Temporal server on a database file. It has no sign-in, so it stays on loopback. */
export async function temporalServer(
  folder: string,
  { namespace, program, port, uiPort }: Choices & { port: number; uiPort: number },
  signal: AbortSignal,
): Promise<ServerProcess> {
  const command = await temporalProgram(program, signal);
  const cwd = join(folder, TEMPORAL_FOLDER);
  mkdirSync(cwd, { recursive: true, mode: 0o700 });
  const args = [
    ['server', 'start-dev', '--ip', LOOPBACK, '--port', `${port}`, '--ui-port', `${uiPort}`, '--namespace', namespace],
    ['--db-filename', 'temporal.db', '--ui-disable-news-fetch'],
    // Without these two it is five times slower.
    ['--sqlite-pragma', 'journal_mode=wal', '--sqlite-pragma', 'synchronous=normal'],
    ['--dynamic-config-value', 'frontend.enableServerVersionCheck=false'],
  ].flat();
  const logFile = join(folder, 'temporal.log');
  return { name: 'Temporal', command, args, cwd, logFile, probe: () => keepHistories(port, namespace) };
}

/** Starts Temporal on free ports. */
export async function startTemporal(
  folder: string,
  choices: Choices,
  lifetime: Lifetime,
): Promise<{ address: string; uiUrl: string }> {
  const [port, uiPort] = [await freePort(), await freePort()];
  const server = await temporalServer(folder, { ...choices, port, uiPort }, lifetime.signal);
  await startServer(server, lifetime);
  const address = `${LOOPBACK}:${port}`;
  writeFileSync(join(server.cwd, ADDRESS_FILE), address);
  return { address, uiUrl: `http://${LOOPBACK}:${uiPort}` };
}

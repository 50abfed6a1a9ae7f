import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../cli/ports.ts';
import { median, rounded, secondsOf, tell } from './progress.ts';
import { bareEnvironment, untilHealthy } from './serving.ts';

const RUNS = 3;

async function secondsToStart(...args: string[]): Promise<number> {
  const port = await freePort();
  const strum = spawn(process.execPath, ['bin/strum.js', ...args, '--port', `${port}`], {
    env: bareEnvironment(),
    stdio: 'ignore',
  });
  const seconds = await secondsOf(() => untilHealthy(strum, port));
  strum.kill();
  await once(strum, 'exit');
  return seconds;
}

/** From starting the command until `/health` answers. A new demo is made once, and the others are medians. */
export async function startUp(): Promise<Record<string, number>> {
  const folder = mkdtempSync(join(tmpdir(), 'strum-bench-'));
  const demo = () => secondsToStart('demo', '--data', join(folder, 'demo'));
  try {
    tell('starting a new demo');
    const newDemo = await demo();
    const [empty, earlier]: [number[], number[]] = [[], []];
    tell('starting it again, and empty sandboxes');
    for (let run = 0; run < RUNS; run += 1) {
      empty.push(await secondsToStart('serve', '--sandbox', '2025-03-03', '--data', join(folder, `empty-${run}`)));
      earlier.push(await demo());
    }
    return {
      emptySandboxSeconds: rounded(median(empty)),
      earlierDemoSeconds: rounded(median(earlier)),
      newDemoSeconds: rounded(newDemo),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const RUNS = 3;
const PORT = 4199;

/** @param {string[]} args */
async function secondsToStart(...args) {
  const began = performance.now();
  const strum = spawn(process.execPath, ['bin/strum.js', ...args, '--port', `${PORT}`], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  while (!(await fetch(`http://127.0.0.1:${PORT}/health`).catch(() => undefined))?.ok) {
    if (strum.exitCode !== null) throw new Error(`strum ${args[0]} did not start`);
    await sleep(50);
  }
  const seconds = (performance.now() - began) / 1000;
  strum.kill();
  await once(strum, 'exit');
  return seconds;
}

/** @type {Record<'emptySandbox' | 'newDemo' | 'earlierDemo', number[]>} */
const seconds = { emptySandbox: [], newDemo: [], earlierDemo: [] };
for (let run = 0; run < RUNS; run += 1) {
  const folder = mkdtempSync(join(tmpdir(), 'strum-bench-'));
  seconds.emptySandbox.push(await secondsToStart('serve', '--sandbox', '2025-03-03', '--data', join(folder, 'empty')));
  seconds.newDemo.push(await secondsToStart('demo', '--data', join(folder, 'demo')));
  seconds.earlierDemo.push(await secondsToStart('demo', '--data', join(folder, 'demo')));
  rmSync(folder, { recursive: true });
}

const medians = Object.entries(seconds).map(([name, runs]) => [
  name,
  runs.sort((a, b) => a - b)[(RUNS - 1) / 2]?.toFixed(1),
]);
console.log(JSON.stringify(Object.fromEntries(medians)));

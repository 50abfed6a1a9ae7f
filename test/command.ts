import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

const isSetting = ([name]) => /^(STRUM_(?!TEMPORAL_BIN)|TEMPORAL_|DATABASE_URL)/.test(name);

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'strum-command-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Runs the `strum` command as a user would. */
export function strum(args, settings = {}) {
  const env = { ...Object.fromEntries(Object.entries(process.env).filter((entry) => !isSetting(entry))), ...settings };
  const child = spawn(process.execPath, ['bin/strum.js', ...args.map(String)], { env });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const exited = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => stop());
  return {
    exited,
    stop,
    async ready() {
      await expect
        .poll(() => output.stdout.includes('Ctrl-C') || child.exitCode !== null, { timeout: 350_000 })
        .toBe(true);
      expect(child.exitCode, output.stderr).toBe(null);
      return output.stdout;
    },
  };
}

export const passwordIn = (output) => /password ([a-z\d]{5}(?:-[a-z\d]{5}){3})/.exec(output)?.[1];

/** The user, or nothing if the password is refused. */
export async function signInAt(port, login, password) {
  const request = { method: 'POST', headers: { 'content-type': 'application/json' } };
  const reply = await fetch(`http://127.0.0.1:${port}/session`, {
    ...request,
    body: JSON.stringify({ login, password }),
  });
  return (await reply.json()).user;
}

/** The command lines of the processes that were started for a data folder. Linux only. */
export function processesOf(folder) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const command = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
      return command.includes(folder) || readlinkSync(`/proc/${pid}/cwd`).startsWith(folder) ? [command] : [];
    } catch {
      return [];
    }
  });
}

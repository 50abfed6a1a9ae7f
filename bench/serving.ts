import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../cli/ports.ts';

export interface Serving {
  /** A text is sent as a file, and anything else as JSON. */
  call<Reply>(method: string, path: string, body?: object | string): Promise<Reply>;
  stop(): Promise<void>;
}

/** `strum serve` on a new sandbox, with embedded servers. */
export async function serveSandbox(today: string): Promise<Serving> {
  const [folder, port, token] = [mkdtempSync(join(tmpdir(), 'strum-bench-')), await freePort(), randomUUID()];
  const args = ['bin/strum.js', 'serve', '--sandbox', today, '--data', folder, '--port', `${port}`];
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, STRUM_API_TOKEN: token };
  const strum = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
  const exited = once(strum, 'exit');
  while (!(await fetch(`http://127.0.0.1:${port}/health`).catch(() => undefined))?.ok) {
    if (strum.exitCode !== null) throw new Error('Strum did not start');
    await sleep(100);
  }
  return {
    async call(method, path, body) {
      const isJson = typeof body === 'object';
      const reply = await fetch(`http://127.0.0.1:${port}/api${path}`, {
        method,
        headers: { authorization: `Bearer ${token}`, ...(isJson && { 'content-type': 'application/json' }) },
        body: isJson ? JSON.stringify(body) : body,
      });
      if (!reply.ok) throw new Error(`${method} ${path}: ${await reply.text()}`);
      return reply.json();
    },
    async stop() {
      strum.kill();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

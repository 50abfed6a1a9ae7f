import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { bareEnvironment, type ServerProcess } from '../../cli/embedded/server-process.ts';
import type { Lifetime } from '../../cli/lifetime.ts';
import { TETHER } from '../../cli/paths.ts';

const START_LIMIT_MS = 300_000;

export interface Program extends Omit<ServerProcess, 'probe'> {
  settings?: NodeJS.ProcessEnv;
  /** Rejects until the program is at work. It is given what this start has printed. */
  probe(printed: string): Promise<unknown>;
}

/** Parents first. Each of PostgreSQL's processes has a group of its own, so a signal to the group would miss them. */
function descendantsOf(pid: number): number[] {
  const table = execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' });
  const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent: number): number[] =>
    rows.flatMap(([child, itsParent]) => (child && itsParent === parent ? [child, ...below(child)] : []));
  return below(pid);
}

/** A program that is killed and started again, on the same ports and data. To end unbidden is a fault of its own. */
export class Supervised {
  readonly name: string;
  isUp = false;
  private readonly program: Program;
  private readonly lifetime: Lifetime;
  private run: { pid?: number; exited: Promise<unknown>; stop(): void } | undefined;

  constructor(program: Program, lifetime: Lifetime) {
    this.name = program.name;
    this.program = program;
    this.lifetime = lifetime;
    lifetime.onEnd(() => this.stop());
  }

  /** Strum does not start while a server is down, so this tries again, as a service manager would. */
  async start(): Promise<void> {
    const deadline = Date.now() + START_LIMIT_MS;
    while (!(await this.tryToStart(deadline))) await sleep(300, undefined, { signal: this.lifetime.signal });
  }

  async kill(): Promise<void> {
    this.isUp = false;
    for (const pid of this.run?.pid ? descendantsOf(this.run.pid) : []) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It went with its parent.
      }
    }
    await this.run?.exited;
  }

  async stop(): Promise<void> {
    this.isUp = false;
    this.run?.stop();
    await this.run?.exited;
  }

  private async tryToStart(deadline: number): Promise<boolean> {
    const { name, logFile, probe, settings, ...program } = this.program;
    this.lifetime.signal.throwIfAborted();
    const log = openSync(logFile, 'a');
    const tether = spawn(process.execPath, [fileURLToPath(TETHER), JSON.stringify(program)], {
      detached: true,
      env: { ...bareEnvironment(), ...settings },
      stdio: ['pipe', 'pipe', log],
    });
    closeSync(log);
    let [printed, hasEnded] = ['', false];
    tether.stdout?.on('data', (chunk) => {
      printed += chunk;
    });
    const exited = once(tether, 'exit').then(() => {
      hasEnded = true;
      if (this.isUp) this.lifetime.end(new Error(`${name} ended by itself: see ${logFile}.`));
    });
    this.run = { pid: tether.pid, exited, stop: () => tether.stdin?.destroy() };

    for (;;) {
      if (Date.now() > deadline) throw new Error(`${name} would not start: see ${logFile}.`);
      const answers = await probe(printed).then(
        () => true,
        () => false,
      );
      if (hasEnded) return false;
      this.isUp = answers;
      if (answers) return true;
      await sleep(50, undefined, { signal: this.lifetime.signal });
    }
  }
}

// Runs a server for as long as this script's stdin is open. However Strum ends, even by SIGKILL, the pipe closes
// and the server is stopped.
import { spawn } from 'node:child_process';

const GRACE_MS = 8000;

/** @type {{ command: string, args: string[], cwd: string, uid?: number, gid?: number }} */
const { command, args, ...options } = JSON.parse(process.argv[2] ?? '{}');
const server = spawn(command, args, { ...options, stdio: ['ignore', 'inherit', 'inherit'] });

server.on('error', (error) => {
  console.error(error.message);
  process.exit(1);
});
server.on('exit', (code, signal) => {
  if (signal) console.error(`fatal: it was ended by ${signal}`);
  process.exit(code ?? 1);
});

function stop() {
  server.kill('SIGINT');
  setTimeout(() => server.kill('SIGKILL'), GRACE_MS);
}
process.stdin.on('close', stop).resume();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);

import { linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;

/**
 * Tells one life of a process id from another, where the system can: ids are reused after a restart.
 * @param {number} pid
 * @returns {string | undefined} nothing if no such process is running
 */
function identityOf(pid) {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) ? `${pid}` : undefined;
    const [state, ...fields] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ') ?? [];
    return state === 'Z' ? undefined : `${pid} ${fields[18]}`;
  } catch (error) {
    return codeOf(error) === 'EPERM' ? `${pid}` : undefined;
  }
}

/**
 * Takes a lock file, or takes it over from a process that has died.
 * @param {string} path
 * @returns {number} the id of the process that holds it now
 */
export function takeLock(path) {
  // A link appears whole or not at all, so nobody reads a lock that is half written.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, identityOf(process.pid) ?? '');
  try {
    for (;;) {
      try {
        linkSync(draft, path);
        return process.pid;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
      const holder = readFileSync(path, { encoding: 'utf8', flag: 'a+' });
      const pid = Number.parseInt(holder, 10);
      if (pid > 0 && identityOf(pid) === holder) return pid;
      rmSync(path, { force: true });
    }
  } finally {
    rmSync(draft);
  }
}

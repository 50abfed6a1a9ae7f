import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { deserialize } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type * as SheetJs from '@e965/xlsx';
import { say } from '../../rules/base/language.ts';
import { damaged, Unreadable } from '../unreadable.ts';

const [IN_PLACE_MS, LEAST_MS, BYTES_PER_MS] = [500, 5000, 200];
const [LEAST_HEAP_MB, HEAP_MB_PER_MB] = [128, 80];
const OPTIONS = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };

const LOCKED = say(
  'The workbook has a password. Save it without one.',
  'Книгу захищено паролем. Збережіть її без пароля.',
);

/** Only the CommonJS build knows the code pages, which the text of an Excel 95 file is in. */
const load = createRequire(import.meta.url);

const PARSE_APART = `
  console.log = () => {};
  const book = require(process.argv[1]).read(require('fs').readFileSync(0), ${JSON.stringify(OPTIONS)});
  const { SheetNames, Sheets, Workbook } = book;
  process.stdout.write(require('v8').serialize({ SheetNames, Sheets, Workbook }));`;

function parsedApart(bytes: Buffer): SheetJs.WorkBook {
  const heapMb = Math.ceil(LEAST_HEAP_MB + (HEAP_MB_PER_MB * bytes.length) / 2 ** 20);
  const { status, stdout } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heapMb}`, '-e', PARSE_APART, load.resolve('@e965/xlsx')],
    {
      input: bytes,
      stdio: ['pipe', 'pipe', 'ignore'],
      timeout: Math.ceil(LEAST_MS + bytes.length / BYTES_PER_MS),
      killSignal: 'SIGKILL',
      maxBuffer: heapMb * 2 ** 20,
    },
  );
  if (status !== 0) throw damaged();
  return deserialize(stdout);
}

/** SheetJS tells the console of each odd record. */
function parsedInPlace(bytes: Buffer): SheetJs.WorkBook {
  const { read }: typeof SheetJs = load('@e965/xlsx');
  const { log, warn, error } = console;
  const silent = () => {};
  Object.assign(console, { log: silent, warn: silent, error: silent });
  try {
    return runInNewContext('parse()', { parse: () => read(bytes, { ...OPTIONS }) }, { timeout: IN_PLACE_MS });
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

/**
 * On a damaged file SheetJS can loop and fill the heap, which ends the whole process. So a file that is not parsed at
 * once gets a process of its own.
 */
export function bookOf(bytes: Buffer): SheetJs.WorkBook {
  try {
    return parsedInPlace(bytes);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return parsedApart(bytes);
    throw /password|encrypt/i.test(String(error)) ? new Unreadable(LOCKED) : error;
  }
}

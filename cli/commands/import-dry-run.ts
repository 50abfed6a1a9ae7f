import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { LIMITS, type PlainRows, plainRows, readFile, tooLarge } from '../../imports/index.ts';
import type { Choices } from '../../imports/model/choices.ts';
import { turnoverIn } from '../../imports/model/statement.ts';
import { dayAt } from '../../rules/base/days/kyiv.ts';
import { fileBytes } from '../file-bytes.ts';
import { printNotes, printRefusal, printTurnover } from '../import-remarks.ts';
import { causeOf } from '../lifetime.ts';
import { printable } from '../printable.ts';

const CHUNK_CHARACTERS = 65_536;

function* tabSeparated(rows: PlainRows): Generator<string> {
  let chunk = '';
  for (const row of rows) {
    chunk += `${row.map((cell) => printable(String(cell ?? ''))).join('\t')}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Throws an error whose message is one line, to follow the file's name. */
export const importBytes = (file: string): Buffer => fileBytes(file, LIMITS.fileBytes, tooLarge('fileBytes').en);

/** Prints the rows as they were understood. It needs no server, so it cannot tell what is new. */
export async function importDryRun(file: string, choices: Choices): Promise<void> {
  try {
    const reading = readFile(importBytes(file), basename(file), choices, dayAt(Date.now()));
    if (reading.faults) {
      printRefusal(file, reading);
      process.exitCode = 1;
      return;
    }
    if (reading.content.kind === 'statement') printTurnover(turnoverIn(reading.content));
    printNotes(reading);
    await pipeline(Readable.from(tabSeparated(plainRows(reading.content))), process.stdout, { end: false });
  } catch (error) {
    // `| head` closes the pipe once it has enough.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    console.error(printable(`strum: ${file}: ${causeOf(error)}`));
    process.exitCode = 1;
  }
}

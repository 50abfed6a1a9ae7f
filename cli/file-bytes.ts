import { readFileSync, statSync } from 'node:fs';
import { causeOf } from './lifetime.ts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder: name the files in it.',
  EACCES: 'The file may not be read: check its permissions.',
};

/** Throws an error whose message is one line, to follow the file's name. */
export function fileBytes(file: string, maxBytes: number, tooLarge: string): Buffer {
  try {
    if (statSync(file).size <= maxBytes) return readFileSync(file);
  } catch (error) {
    throw new Error(FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error));
  }
  throw new Error(tooLarge);
}

const MAX_MIB = 32;

export const offerBytes = (file: string): Buffer =>
  fileBytes(file, MAX_MIB * 2 ** 20, `The file is over ${MAX_MIB} MiB, which no offer is.`);

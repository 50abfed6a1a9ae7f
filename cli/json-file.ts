import { readFileSync, statSync } from 'node:fs';
import { causeOf } from './lifetime.ts';

const MAX_MIB = 32;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'is a folder: name the files in it',
  EACCES: 'may not be read: check its permissions',
};

function bytesOf(file: string): Buffer {
  try {
    if (statSync(file).size <= MAX_MIB * 2 ** 20) return readFileSync(file);
  } catch (error) {
    throw new Error(FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error));
  }
  throw new Error(`is over ${MAX_MIB} MiB, which no offer is`);
}

/** JSON starts with an ASCII character, so UTF-16 shows by its zero byte even without a byte-order mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function textOf(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const found = encoding === 'utf-8' ? 'is not in UTF-8, and may be in Windows-1251' : 'is not whole UTF-16';
    throw new Error(`${found}: save it as UTF-8`);
  }
}

/** Whether the text is JSON as far as it goes. */
function canGoOn(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const message = causeOf(error);
    const position = /in JSON at position (\d+)/.exec(message)?.[1];
    return message.startsWith('Unexpected end') || Number(position) >= text.length;
  }
}

/** V8 gives no position for an unexpected token, so it is found as the end of the longest sound beginning. */
function placeOfFault(text: string): string {
  let [sound, unsound] = [0, text.length + 1];
  while (unsound - sound > 1) {
    const middle = Math.floor((sound + unsound) / 2);
    if (canGoOn(text.slice(0, middle))) sound = middle;
    else unsound = middle;
  }
  const lines = text.slice(0, sound).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

/** Throws an error whose message is one line, to follow the file's name. */
export function readJsonFile(file: string): unknown {
  const text = textOf(bytesOf(file));
  if (!text.trim()) throw new Error('is empty');
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`is not valid JSON at ${placeOfFault(text)}: check its quotes, commas and brackets`);
  }
}

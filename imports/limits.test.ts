import { constants, deflateRawSync } from 'node:zlib';
import { unzipSync, Zip, ZipPassThrough } from 'fflate';
import { expect, test } from 'vitest';
import { count, faultsOf, read, workbook } from '../test/saved-files.ts';
import { LIMITS } from './index.ts';

/** A workbook whose sheet says that it has one byte, and unpacks to this many megabytes. */
function bomb(megabytes) {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [filename, bytes] of Object.entries(unzipSync(workbook({ A: [['EIC']] })))) {
    const isSheet = filename.endsWith('sheet1.xml');
    const part = isSheet ? { filename, size: 1, crc: 0, compression: 8 } : new ZipPassThrough(filename);
    zip.add(part);
    if (isSheet) part.ondata(null, Buffer.concat([...count(megabytes, () => megabyte), deflateRawSync('')]), true);
    else part.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

test.each([
  ['is larger than 100 MB', () => new Uint8Array(LIMITS.fileBytes + 1)],
  ['is an XLS of more than 30 MB', () => Buffer.alloc(LIMITS.xlsBytes + 1, 'd0cf11e0', 'hex')],
  ['unpacks to more than 400 MB', () => bomb(4000)],
  ['has more than 2000000 rows', () => '\n'.repeat(LIMITS.rows + 1)],
  ['has more than 500 columns', () => 'a;'.repeat(501)],
  ['has more than 12000000 cells', () => `${';'.repeat(LIMITS.cells)}\na`],
  ['has a cell of more than 32767 characters', () => 'a'.repeat(32_768)],
  ['has more than 100 sheets', () => workbook(Object.fromEntries(count(101, (name) => [name, [['a']]])))],
])('a file that %s is refused for that', (cause, file) =>
  expect(faultsOf(read(file()))).toEqual([expect.stringContaining(`The file ${cause}, which is the limit.`)]),
);

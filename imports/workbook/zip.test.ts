import { crc32 } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { openZip } from './zip.ts';

const CELL = '<v>1234</v>';
const [CHECKSUM, PACKED_SIZE, SIZE, OFFSET] = [16, 20, 24, 42];

const zipOf = (name, level = 6) => Buffer.from(zipSync({ [name]: strToU8(CELL) }, { level }));
const entryIn = (zip) => zip.indexOf('PK\x01\x02');
const textOf = (zip, name) => String(openZip(zip)(name));

function uint64(...values) {
  const bytes = Buffer.alloc(8 * values.length);
  for (const [index, value] of values.entries()) bytes.writeBigUInt64LE(BigInt(value), 8 * index);
  return bytes;
}

/** The same archive of one part, with these fields of its entry and the place of its directory moved to Zip64's records. */
function inZip64(zip, fields) {
  const [start, end] = [entryIn(zip), zip.indexOf('PK\x05\x06')];
  const extra = [
    Buffer.from([1, 0, 8 * fields.length, 0]),
    uint64(...fields.map((at) => zip.readUInt32LE(start + at))),
  ];
  const entry = Buffer.concat([zip.subarray(start, end), ...extra]);
  entry.writeUInt16LE(4 + 8 * fields.length, 30);
  for (const at of fields) entry.writeUInt32LE(0xffffffff, at);
  return Buffer.concat([
    zip.subarray(0, start),
    entry,
    ...[Buffer.from('PK\x06\x06'), uint64(44), Buffer.from([45, 0, 45, 0]), uint64(0, 1, 1, entry.length, start)],
    ...[Buffer.from('PK\x06\x07\0\0\0\0'), uint64(start + entry.length), Buffer.from([1, 0, 0, 0])],
    Buffer.from(zip.subarray(end)).fill(0xff, 8, 20),
  ]);
}

test.each(['XL/Workbook.xml', 'xl\\workbook.xml'])('a part named %s is found', (name) => {
  expect(textOf(zipOf(name), 'xl/workBook.xml')).toBe(CELL);
  expect(openZip(zipOf(name))('xl/styles.xml')).toBeUndefined();
});

test('a name of 30,000 folders costs no more than any other', { timeout: 5000 }, () => {
  const name = `${'a/'.repeat(30_000)}b`;
  expect(textOf(zipOf(name), name)).toBe(CELL);
});

test.each([
  ['no field', []],
  ['the size', [SIZE]],
  ['both sizes', [SIZE, PACKED_SIZE]],
  ['both sizes and the offset', [SIZE, PACKED_SIZE, OFFSET]],
  ['the packed size', [PACKED_SIZE]],
  ['the offset', [OFFSET]],
  ['the size and the offset', [SIZE, OFFSET]],
])('Zip64 may hold %s', (_, fields) => expect(textOf(inZip64(zipOf('a'), fields), 'a')).toBe(CELL));

test.each([0, 1, 2 ** 31])('a part that declares %i bytes is read as it is', (size) => {
  const zip = zipOf('a');
  zip.writeUInt32LE(size, entryIn(zip) + SIZE);
  expect(textOf(zip, 'a')).toBe(CELL);
});

test.each([
  ['stored', 0],
  ['packed', 6],
])('a %s part that comes out with another digit is refused', (_, level) => {
  const zip = zipOf('a', level);
  for (const at of [14, entryIn(zip) + CHECKSUM]) zip.writeUInt32LE(crc32('<v>1284</v>'), at);
  expect(() => textOf(zip, 'a')).toThrow(/CRC|damaged/);
});

test('a part that has lost its bytes is refused, and is not taken for an empty one', () => {
  const zip = zipOf('a', 0);
  zip.writeUInt32LE(0, entryIn(zip) + PACKED_SIZE);
  expect(() => textOf(zip, 'a')).toThrow(/damaged/);
});

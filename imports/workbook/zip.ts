import { crc32, inflateRawSync } from 'node:zlib';
import { LIMITS } from '../model/limits.ts';
import { checkLimit, damaged, tooLarge, Unreadable } from '../unreadable.ts';

const [DIRECTORY_ENTRY, DIRECTORY_END, DIRECTORY_END_64] = [0x02014b50, 'PK\x05\x06', 'PK\x06\x06'];
const IN_ZIP_64 = 0xffffffff;
const MOST_PARTS = 65_535;

interface Entry {
  isStored: boolean;
  checksum: number;
  packedBytes: number;
  offset: number;
}

/** Zip64 moves whichever of three fields are too large into an extra block, and some programs always use it. */
function widened(fields: number[], extra: Buffer): number[] {
  if (!fields.includes(IN_ZIP_64)) return fields;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let taken = 0;
  return fields.map((field) => (field === IN_ZIP_64 ? Number(extra.readBigUInt64LE(at + 4 + 8 * taken++)) : field));
}

function directoryOf(zip: Buffer): Map<string, Entry> {
  const start = zip.readUInt32LE(zip.lastIndexOf(DIRECTORY_END) + 16);
  let at = start === IN_ZIP_64 ? Number(zip.readBigUInt64LE(zip.lastIndexOf(DIRECTORY_END_64) + 48)) : start;
  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY && entries.size < MOST_PARTS) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const fields = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
    const [, packedBytes = 0, offset = 0] = widened(fields, zip.subarray(nameEnd, extraEnd));
    const [isStored, checksum] = [zip.readUInt16LE(at + 10) === 0, zip.readUInt32LE(at + 16)];
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(name.toLowerCase(), { isStored, checksum, packedBytes, offset });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function inflated(packed: Buffer, maxOutputLength: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength, chunkSize: 2 ** 18 });
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw isTooLarge ? new Unreadable(tooLarge('unpackedBytes')) : error;
  }
}

export type Zip = (name: string) => Buffer | undefined;

/**
 * Gives a zip's parts by name. It counts the bytes as they come out, since declared sizes may be false, and checks each
 * checksum, since a damaged part can still unpack, to other digits.
 */
export function openZip(zip: Buffer): Zip {
  const entries = directoryOf(zip);
  let unpackedBytes = 0;
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    const { isStored, checksum, packedBytes, offset } = entry;
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedBytes);
    const part = isStored ? packed : inflated(packed, LIMITS.unpackedBytes - unpackedBytes + 1);
    unpackedBytes += part.length;
    checkLimit('unpackedBytes', unpackedBytes);
    if (crc32(part) !== checksum) throw damaged();
    return part;
  };
}

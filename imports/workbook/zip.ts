import AdmZip from 'adm-zip';
import { LIMITS } from '../model/limits.ts';
import { checkLimit, damaged, tooLarge, Unreadable } from '../unreadable.ts';

const MOST_PARTS = 65_535;
const IN_ZIP_64 = 0xffffffff;

/**
 * Programs differ in the case of names and in their slashes. The backslash is the one kept, since for every slash
 * adm-zip makes up a folder, and one long name could fill the memory with them.
 */
const keyOf = (name: string): string => name.toLowerCase().replaceAll('/', '\\');
const decoder: AdmZip.ZipTextDecoder = {
  encode: (name) => Buffer.from(name),
  decode: (name) => keyOf(Buffer.from(name).toString()),
};

/** Zip64's extra block may leave fields out. adm-zip reads it at fixed places, and then misses the last one. */
function completeZip64({ header, extra }: AdmZip.IZipEntry): void {
  const missed = (['offset', 'compressedSize'] as const).find((field) => header[field] === IN_ZIP_64);
  if (!missed) return;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  header[missed] = Number(extra.readBigUInt64LE(at + 4 + extra.readUInt16LE(at + 2) - 8));
}

function unpack(entry: AdmZip.IZipEntry, mostBytes: number): Buffer {
  completeZip64(entry);
  // adm-zip stops unpacking at the declared size. That may be false, so the limit takes its place.
  entry.header.size = mostBytes;
  try {
    const part = entry.getData();
    // The only checksum that adm-zip does not check is that of a part with no bytes.
    if (part.length === 0 && entry.header.crc !== 0) throw damaged();
    return part;
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw isTooLarge ? new Unreadable(tooLarge('unpackedBytes')) : error;
  }
}

export type Zip = (name: string) => Buffer | undefined;

/**
 * Gives a zip's parts by name, and counts the bytes as they come out. A part whose checksum is wrong throws, since a
 * damaged part can still unpack, to other digits.
 */
export function openZip(bytes: Buffer): Zip {
  const zip = new AdmZip(bytes, { decoder });
  if (zip.getEntryCount() > MOST_PARTS) throw damaged();
  const entries = new Map(zip.getEntries().map((entry) => [entry.entryName, entry]));
  let unpackedBytes = 0;
  return (name) => {
    const entry = entries.get(keyOf(name));
    if (!entry) return undefined;
    const part = unpack(entry, LIMITS.unpackedBytes - unpackedBytes + 1);
    unpackedBytes += part.length;
    checkLimit('unpackedBytes', unpackedBytes);
    return part;
  };
}

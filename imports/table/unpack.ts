import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { checkLimit } from '../unreadable.ts';

/** Deflate packs at most 1,032 to 1, so one step overshoots the limit by 17 MB at most. */
const STEP_BYTES = 16_384;

/** Counts the bytes as they come out, since the sizes that a zip declares may be false. */
export function unpack(bytes: Buffer): Record<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let unpackedBytes = 0;
  const unzip = new Unzip((part) => {
    const chunks: Uint8Array[] = [];
    part.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpackedBytes += chunk.length;
      checkLimit('unpackedBytes', unpackedBytes);
      chunks.push(chunk);
      if (isLast) parts.set(part.name, Buffer.concat(chunks.splice(0)));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  return Object.fromEntries(parts);
}

export const storedZip = (parts: Record<string, Uint8Array>): Uint8Array => zipSync(parts, { level: 0 });

import { fileBytes } from './file-bytes.ts';

const MAX_MIB = 32;

export const offerBytes = (file: string): Buffer =>
  fileBytes(file, MAX_MIB * 2 ** 20, `The file is over ${MAX_MIB} MiB, which no offer is.`);

import type { Choices } from '../../rules/imports/choices.ts';
import { say } from '../../rules/language.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { decode } from './decode.ts';
import type { Sheet } from './sheet.ts';
import { textSheet } from './text-sheet.ts';
import { storedZip, unpack } from './unpack.ts';
import { workbookSheets } from './workbook.ts';

const [ZIP, COMPOUND_FILE] = ['504b0304', 'd0cf11e0'];

function allSheets(bytes: Buffer, { encoding }: Choices): Sheet[] {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === ZIP) return workbookSheets(storedZip(unpack(bytes)));
  if (signature === COMPOUND_FILE) return workbookSheets(bytes);
  return [textSheet(decode(bytes, encoding))];
}

/** The sheets that hold anything. The bytes tell the format, since a file's name often lies. */
export function sheetsOf(bytes: Uint8Array, choices: Choices): Sheet[] {
  checkLimit('fileBytes', bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sheets = allSheets(buffer, choices).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new Unreadable(say('The file is empty.', 'Файл порожній.'));
  return sheets;
}

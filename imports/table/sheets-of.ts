import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { dbfSheet, isDbf } from '../workbook/dbf.ts';
import { xlsSheets } from '../workbook/xls.ts';
import { xlsxSheets } from '../workbook/xlsx.ts';
import { decode } from './decode.ts';
import { refuseOtherFormats } from './other-formats.ts';
import type { Sheet } from './sheet.ts';
import { textSheet } from './text-sheet.ts';

const [ZIP, COMPOUND_FILE] = ['504b0304', 'd0cf11e0'];

function allSheets(bytes: Buffer, choices: Choices): Sheet[] {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === ZIP) return xlsxSheets(bytes);
  if (signature === COMPOUND_FILE) return xlsSheets(bytes);
  if (isDbf(bytes)) return [dbfSheet(bytes, choices)];
  refuseOtherFormats(bytes);
  return [textSheet(decode(bytes, choices.encoding))];
}

/** The sheets that hold anything. The bytes tell the format, since a file's name often lies. */
export function sheetsOf(bytes: Uint8Array, choices: Choices): Sheet[] {
  checkLimit('fileBytes', bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sheets = allSheets(buffer, choices).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new Unreadable(say('The file is empty.', 'Файл порожній.'));
  return sheets;
}

import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { xlsSheets } from '../workbook/xls.ts';
import { xlsxSheets } from '../workbook/xlsx.ts';
import { decode } from './decode.ts';
import type { Sheet } from './sheet.ts';
import { textSheet } from './text-sheet.ts';

const [ZIP, COMPOUND_FILE] = ['504b0304', 'd0cf11e0'];

const MARKUP = say(
  'The file is a web page or XML, whatever its name. Open it in a spreadsheet and save it as XLSX or CSV.',
  'Попри назву, це вебсторінка або XML. Відкрийте файл в електронній таблиці та збережіть як XLSX чи CSV.',
);

function allSheets(bytes: Buffer, { encoding }: Choices): Sheet[] {
  const signature = bytes.toString('hex', 0, 4);
  if (signature === ZIP) return xlsxSheets(bytes);
  if (signature === COMPOUND_FILE) return xlsSheets(bytes);
  const text = decode(bytes, encoding);
  if (/^\s*<(\?xml|!doctype|html|table|meta)/i.test(text.slice(0, 200))) throw new Unreadable(MARKUP);
  return [textSheet(text)];
}

/** The sheets that hold anything. The bytes tell the format, since a file's name often lies. */
export function sheetsOf(bytes: Uint8Array, choices: Choices): Sheet[] {
  checkLimit('fileBytes', bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const sheets = allSheets(buffer, choices).filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new Unreadable(say('The file is empty.', 'Файл порожній.'));
  return sheets;
}

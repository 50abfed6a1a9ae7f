import { type Phrase, say } from '../../rules/base/language.ts';
import { Unreadable } from '../unreadable.ts';

const statementIn = (format: string): Phrase =>
  say(
    `The file is ${format}, which Strum does not read. Export a bank statement as CSV, XLSX, DBF or for 1C, and other data as CSV or XLSX.`,
    `Це файл ${format}, а Strum його не читає. Вивантажте банківську виписку як CSV, XLSX, DBF або для 1С, а інші дані — як CSV чи XLSX.`,
  );

const MARKUP = say(
  'The file is a web page or XML, whatever its name. Open it in a spreadsheet and save it as XLSX or CSV.',
  'Попри назву, це вебсторінка або XML. Відкрийте файл в електронній таблиці та збережіть як XLSX чи CSV.',
);

const FORMATS: [RegExp, Phrase][] = [
  [/^<[\s\S]*(camt\.053|BkToCstmrStmt)/, statementIn('camt.053 (ISO 20022)')],
  [/^<[\s\S]*camt\.05[24]/, statementIn('camt (ISO 20022)')],
  [/^<(\?xml|!doctype|html|table|meta)/i, MARKUP],
  [/(^|[\r\n:]):20:[\s\S]*[\r\n]:(25|28C?|60[FM]):/, statementIn('MT940 (SWIFT)')],
  [/^(\[\s*)*(\{\s*["}]|\[\s*\])/, statementIn('JSON')],
  [/^%PDF-/, statementIn('PDF')],
];

/** Goes by the Latin letters of the file's start, which are the same in every encoding once its zero bytes are out. */
export function refuseOtherFormats(bytes: Buffer): void {
  const start = bytes
    .toString('latin1', 0, 4000)
    .replaceAll('\0', '')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, '');
  const found = FORMATS.find(([pattern]) => pattern.test(start));
  if (found) throw new Unreadable(found[1]);
}

import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import { decodeOld } from '../table/decode.ts';
import { type Cell, type Sheet, tidy } from '../table/sheet.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { SheetBuilder } from './sheet-builder.ts';

const VERSIONS = [0x03, 0x30, 0x31, 0x32, 0x83, 0x8b, 0xf5];
const [BLOCK, END_OF_FIELDS, END_OF_FILE, DELETED] = [32, 0x0d, 0x1a, 0x2a];

const CUT = say(
  'The DBF file does not hold the records that it declares: it is cut short or damaged. Export it again.',
  'Файл DBF містить не ті записи, які оголошує: він обірваний або пошкоджений. Вивантажте його ще раз.',
);
const NOT_TEXT = say(
  'is a memo or binary field, which is not read: export the file as CSV or XLSX',
  '— поле приміток або двійкове поле, яке не читається: вивантажте файл як CSV чи XLSX',
);

export const isDbf = (bytes: Buffer): boolean =>
  VERSIONS.includes(bytes[0] ?? 0) && /^\w[^\n]{10}[A-Z]/.test(bytes.toString('latin1', BLOCK, BLOCK + 12));

function fieldsOf(header: Buffer) {
  const fields: { name: string; type: string; start: number; end: number }[] = [];
  for (let at = BLOCK; at + BLOCK <= header.length && header[at] !== END_OF_FIELDS; at += BLOCK) {
    const [name = ''] = header.toString('latin1', at, at + 11).split('\0');
    const type = header.toString('latin1', at + 11, at + 12);
    // A text of over 255 characters keeps the rest of its width in the byte of decimal places.
    const width = type === 'C' ? header.readUInt16LE(at + 16) : header.readUInt8(at + 16);
    const start = fields.at(-1)?.end ?? 1;
    fields.push({ name, type, start, end: start + width });
  }
  return fields;
}

function cellOf(type: string, text: string): Cell {
  if (!'CNFDL'.includes(type)) return { error: `#${type}`, cause: NOT_TEXT };
  const value = tidy(text.replaceAll('\0', ' '));
  // The point of a number is always decimal, so its spare zeros must not make it read two ways.
  return 'NF'.includes(type) ? value.replace(/(\.\d\d)0+$/, '$1') : value;
}

/** Not by SheetJS, which turns sums into floats, and trusts a mark of the code page that exports often leave out. */
export function dbfSheet(bytes: Buffer, { encoding }: Choices): Sheet {
  const [count, start, length] = [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  checkLimit('rows', count);
  const [fields, end] = [fieldsOf(bytes.subarray(0, start)), start + count * length];
  const hasMore = bytes.length >= end + length && bytes[end] !== END_OF_FILE;
  if (bytes.length < end || hasMore || fields.at(-1)?.end !== length) throw new Unreadable(CUT);

  const [builder, decode] = [new SheetBuilder(), decodeOld(bytes.subarray(start, end), encoding)];
  for (const [column, { name }] of fields.entries()) builder.put(0, column, name);
  for (let index = 0; index < count; index++) {
    const record = bytes.subarray(start + index * length, start + (index + 1) * length);
    if (record[0] === DELETED) continue;
    for (const [column, field] of fields.entries())
      builder.put(index + 1, column, cellOf(field.type, decode(record.subarray(field.start, field.end))));
  }
  return { name: '', rows: builder.take() };
}

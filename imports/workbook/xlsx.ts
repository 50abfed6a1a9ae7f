import { posix } from 'node:path';
import { SSF } from '@e965/xlsx';
import { say } from '../../rules/base/language.ts';
import type { Epoch, Sheet } from '../table/sheet.ts';
import { checkLimit, Unreadable } from '../unreadable.ts';
import { type NumberCell, numberCells } from './number-cell.ts';
import { SheetBuilder } from './sheet-builder.ts';
import { readWorksheet, sharedStrings } from './xlsx-cells.ts';
import { elementsOf } from './xml.ts';
import { openZip, type Zip } from './zip.ts';

const NOT_XLSX = say(
  'The file is an archive, or a workbook of another format. Unpack it, or save it as XLSX or CSV.',
  'Це архів або книга іншого формату. Розпакуйте файл або збережіть його як XLSX чи CSV.',
);

/** The parts that a part refers to. */
function relationsOf(zip: Zip, path: string) {
  const folder = posix.dirname(path);
  const part = zip(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
  return (part ? elementsOf(part, 'Relationship') : []).map(({ Id: id, Type: type = '', Target: target = '' }) => ({
    id,
    type: posix.basename(type),
    path: posix.resolve('/', folder, target).slice(1),
  }));
}

/** By a cell's style. */
function numberFormats(styles: Buffer | undefined, epoch: Epoch): NumberCell[] {
  if (!styles) return [];
  const own = new Map(elementsOf(styles, 'numFmt', 'numFmts').map((one) => [one.numFmtId, one.formatCode]));
  const builtIn: Record<string, string> = SSF.get_table();
  return elementsOf(styles, 'xf', 'cellXfs').map(({ numFmtId: id = '0' }) =>
    numberCells(own.get(id) ?? builtIn[id] ?? 'General', epoch),
  );
}

/** Not by SheetJS, which holds a whole sheet in over twice the memory before any limit can be checked. */
export function xlsxSheets(bytes: Buffer): Sheet[] {
  const zip = openZip(bytes);
  const path = relationsOf(zip, '').find(({ type }) => type === 'officeDocument')?.path;
  if (!path?.endsWith('.xml')) throw new Unreadable(NOT_XLSX);
  const [book, relations] = [zip(path), relationsOf(zip, path)];
  const sheets = elementsOf(book, 'sheet', 'sheets');
  if (sheets.length === 0) throw new Unreadable(NOT_XLSX);
  checkLimit('sheets', sheets.length);

  const partOf = (wanted: string) => zip(relations.find(({ type }) => type === wanted)?.path ?? '');
  const epoch = /^(1|true)$/.test(elementsOf(book, 'workbookPr')[0]?.date1904 ?? '') ? 1904 : 1900;
  const isUncalculated = /^(1|true)$/.test(elementsOf(book, 'calcPr')[0]?.fullCalcOnLoad ?? '');
  const shared = {
    isUncalculated,
    strings: sharedStrings(partOf('sharedStrings')),
    formats: numberFormats(partOf('styles'), epoch),
  };
  const builder = new SheetBuilder();
  return sheets.map((sheet) => {
    const [, id] = Object.entries(sheet).find(([name]) => name.endsWith(':id')) ?? [];
    readWorksheet(zip(relations.find((one) => one.id === id)?.path ?? ''), shared, builder);
    return { name: sheet.name ?? '', epoch, rows: builder.take() };
  });
}

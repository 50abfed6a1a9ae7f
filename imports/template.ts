import type { CellObject } from '@e965/xlsx';
import { sheetOf, textCell, written } from '../documents/sheet.ts';
import type { Language, Phrase } from '../rules/base/language.ts';

/** It has no example row, since one left in by mistake would be imported. */
export interface Template {
  /** Lines above the headings, on how to fill it in. */
  hints: Phrase[];
  headings: Phrase[];
}

export function templateWorkbook({ hints, headings }: Template, title: Phrase, language: Language): Buffer {
  const cells: CellObject[][] = [
    ...hints.map((hint) => [textCell(hint[language])]),
    [],
    headings.map((heading) => textCell(heading[language])),
  ];
  const widths = headings.map((heading) => Math.max(headings.length > 20 ? 10 : 20, heading[language].length + 3));
  return written(sheetOf(cells, widths), title[language].slice(0, 31));
}

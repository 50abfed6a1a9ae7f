import type { CellObject } from '@e965/xlsx';
import { cellsOf, type SheetColumn, sheetOf, textCell, widthsOf, written } from '../documents/sheet.ts';
import { type Language, type Phrase, say } from '../rules/base/language.ts';
import type { Offer } from '../rules/catalog/offer/offer.ts';

/** It has no example row, since one left in by mistake would be imported. */
export interface Template {
  /** Lines above the headings, on how to fill it in. */
  hints: Phrase[];
  headings: Phrase[];
  /** It has a second sheet, with the offers to choose from. */
  listsOffers?: boolean;
}

export const OFFERS_SHEET = say('Offers to choose from', 'Пропозиції на вибір');

const OFFER_COLUMNS: SheetColumn<Offer>[] = [
  { title: say('Title', 'Назва'), width: 70, text: ({ title }, language) => title[language] },
  { title: say('Id', 'Ідентифікатор'), width: 24, text: ({ id }) => id },
];

export function templateWorkbook(
  { hints, headings, listsOffers }: Template,
  title: Phrase,
  language: Language,
  offers: readonly Offer[],
): Buffer {
  const cells: CellObject[][] = [
    ...hints.map((hint) => [textCell(hint[language])]),
    [],
    headings.map((heading) => textCell(heading[language])),
  ];
  const widths = headings.map((heading) => Math.max(headings.length > 20 ? 10 : 20, heading[language].length + 3));
  const list = sheetOf(cellsOf(OFFER_COLUMNS, offers, language), widthsOf(OFFER_COLUMNS, language));
  return written(
    sheetOf(cells, widths),
    title[language].slice(0, 31),
    listsOffers ? { [OFFERS_SHEET[language]]: list } : {},
  );
}

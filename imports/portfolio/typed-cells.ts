import { isPassport } from '../../rules/base/identifiers.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { readCode } from '../../rules/base/parse/code.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import { fold } from '../table/fold.ts';
import { type Cell, textOf } from '../table/sheet.ts';

const BECAME_A_DATE = say(
  'is a date, which a spreadsheet may have made of the number: format the column as text and type it again',
  'є датою, на яку таблиця могла перетворити номер: задайте стовпцю текстовий формат і введіть номер знову',
);

/** A spreadsheet takes 1/25 for January 2025, and what was typed cannot be told from that. */
export function readDocumentNumber(cell: Cell): Reading {
  if (typeof cell === 'object' && 'stamp' in cell) return { fault: BECAME_A_DATE };
  return { value: textOf(cell).replace(/^№\s*/, '') };
}

/** A line break inside a cell is only its layout. */
export const readLine = (cell: Cell): Reading => ({ value: textOf(cell).replace(/\s+/g, ' ') });

/** An id is in lower case, whatever a spreadsheet made of it. A title stays as it was typed. */
export function readOfferName(cell: Cell): Reading {
  const text = textOf(cell);
  return /^[\w-]+$/.test(text) ? { value: text.toLowerCase() } : readLine(cell);
}

export function readConsumerCode(cell: Cell): Reading {
  const booklet = textOf(cell).replace(/\s/g, '').toUpperCase();
  return isPassport(booklet) ? { value: booklet } : readCode(textOf(cell));
}

/** A spreadsheet takes a phone for a figure, and drops its plus or its first zero. */
export function readPhone(cell: Cell): Reading {
  const [, national] = /^(?:\+?380|0)?([1-9]\d{8})$/.exec(textOf(cell).replace(/[\s()'-]/g, '')) ?? [];
  return { value: national ? `+380${national}` : textOf(cell) };
}

const oneOf =
  (patterns: Record<string, RegExp>, fault: Phrase) =>
  (cell: Cell): Reading => {
    const value = Object.keys(patterns).find((name) => patterns[name]?.test(fold(textOf(cell))));
    return value ? { value } : { fault };
  };

/** «Фізична особа» is not among them, since a sole trader is one too. */
export const readConsumerKind = oneOf(
  {
    business: /^(business|бізнес|непобутовий( споживач)?|юридична особа|фоп)$/,
    household: /^(household|побутовий( споживач)?|населення)$/,
  },
  say('must be “business” or “household”', 'має бути «непобутовий» або «побутовий»'),
);

export const readDebtKind = oneOf(
  {
    energy: /^(energy|electricity|(електро)?енергія|електрична енергія|основний борг)$/,
    sanctions:
      /^(sanctions|penalty|fine|interest|inflation|санкції|пеня|штраф|відсотки річних|3 % річних|інфляційні( втрати)?)$/,
  },
  say('must be “energy” or “sanctions”', 'має бути «електроенергія» або «санкції»'),
);

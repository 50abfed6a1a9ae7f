import { say } from '../rules/base/language.ts';
import type { Context, Layout, Read } from './layout.ts';
import { LAYOUTS } from './layouts.ts';
import type { Refused } from './model/reading.ts';
import type { Report } from './report.ts';
import { sampleOf } from './statements/sample.ts';
import { fold } from './table/fold.ts';
import { listed, quoted } from './table/quoted.ts';
import { type Sheet, textOf } from './table/sheet.ts';
import { likelyHeader } from './table/table.ts';
import { OFFERS_SHEET } from './template.ts';
import { Unreadable } from './unreadable.ts';

export interface Recognised {
  sheet: Sheet;
  layout: Layout;
  read: Read;
}

function layoutOf(sheet: Sheet, context: Context): Recognised[] {
  const { kind } = context.choices;
  for (const layout of LAYOUTS) {
    const read = (!kind || layout.kinds.includes(kind)) && layout.recognise(sheet, context);
    if (read) return [{ sheet, layout, read }];
  }
  return [];
}

const isOfferList = ({ name }: Sheet): boolean => name === OFFERS_SHEET.en || name === OFFERS_SHEET.uk;

const namesOf = (sheets: readonly Sheet[]) => listed(sheets.map(({ name }) => name));

function chosenSheets(sheets: Sheet[], { choices: { sheet } }: Context): Sheet[] {
  if (sheet === undefined) return sheets;
  const exact = sheets.filter(({ name }) => name === sheet);
  const chosen = exact.length > 0 ? exact : sheets.filter(({ name }) => name && fold(name) === fold(sheet));
  if (chosen.length > 0) return chosen;
  const [wanted, names] = [quoted(sheet), sheets[0]?.name ? namesOf(sheets) : say('no sheets', 'жодного')];
  throw new Unreadable(
    say(
      `The sheet ${wanted.en} is empty or absent. The file has ${names.en}.`,
      `Аркуш ${wanted.uk} порожній або відсутній. Аркуші файлу: ${names.uk}.`,
    ),
    { asks: 'sheet' },
  );
}

/** The one sheet that a layout knows. */
export function recognise(sheets: Sheet[], context: Context, report: Report): Recognised | undefined {
  const candidates = chosenSheets(sheets, context);
  const found = candidates.flatMap((sheet) => layoutOf(sheet, context));
  if (found.length > 1) {
    const { en, uk } = namesOf(found.map(({ sheet }) => sheet));
    throw new Unreadable(
      say(`Several sheets hold data: ${en}. Choose one.`, `Дані є на кількох аркушах: ${uk}. Оберіть один.`),
      { asks: 'sheet' },
    );
  }
  const others = candidates.filter((sheet) => sheet !== found[0]?.sheet && !isOfferList(sheet));
  if (others.length > 0) {
    const { en, uk } = namesOf(others);
    report.note({}, say(`Sheets that were not read: ${en}.`, `Аркуші, які не прочитано: ${uk}.`), 'sheet');
  }
  return found[0];
}

export function unrecognised(sheets: Sheet[], context: Context): Refused {
  const { kind, ...others } = context.choices;
  const candidates = chosenSheets(sheets, context);
  const [other] = kind ? candidates.flatMap((sheet) => layoutOf(sheet, { ...context, choices: others })) : [];
  if (other) {
    const { name } = other.layout;
    const text = say(
      `The file is not of the kind that was chosen. Its layout is: ${name.en}.`,
      `Файл не того виду, який обрано. Його формат: ${name.uk}.`,
    );
    return { layout: name, faults: [{ text, asks: 'kind' }], faultCount: 1 };
  }
  const header = candidates[0] && likelyHeader(candidates[0]);
  const headings = header?.cells.map(textOf) ?? [];
  const { en, uk } = listed(headings.filter(Boolean));
  const text = say(
    `No known layout has these headings: ${en}. Name the columns as in a template or, for a bank statement, choose them.`,
    `Жоден відомий формат не має таких заголовків: ${uk}. Назвіть стовпці, як у шаблоні, або, для банківської виписки, оберіть їх.`,
  );
  const mayBeStatement = !kind || kind === 'statement';
  return {
    faults: [{ row: header?.number, text, ...(mayBeStatement && { asks: 'columns' }) }],
    faultCount: 1,
    headings,
    ...(mayBeStatement && candidates[0] && { sample: sampleOf(candidates[0]) }),
  };
}

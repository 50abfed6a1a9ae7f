import { say } from '../../rules/base/language.ts';
import type { Report } from '../report.ts';
import { quoted } from './quoted.ts';
import { type Cell, letterOf, placeOf } from './sheet.ts';
import type { Table } from './table.ts';

const NO_ROWS = say('There are headings, but no data under them.', 'Є заголовки, але під ними немає даних.');
const TOO_WIDE = say(
  'The row has more cells than there are headings. If a figure or a text holds the separator, put it in quotation marks.',
  'У рядку більше клітинок, ніж заголовків. Якщо число або текст містить роздільник, візьміть його в лапки.',
);
const TOTAL_LEFT_OUT = say('A row of totals was left out.', 'Підсумковий рядок пропущено.');
const FOOTER_LEFT_OUT = say('The text under the table was left out.', 'Текст під таблицею пропущено.');

const hasSplitFigure = (cells: readonly Cell[]): boolean => /(^|,)-?\d+,\d+(,|$)/.test(cells.join());

/** Between commas, an unquoted 12,5 is two cells, and pushes the rest of its row to the right, be it only a blank. */
function checkWidths({ sheet, header, rows }: Table, report: Report): void {
  const headed = header.cells.findLastIndex(Boolean) + 1;
  for (const { number, cells } of rows) {
    const isPushed = sheet.separator === ',' && cells.length > header.cells.length && hasSplitFigure(cells);
    if (isPushed || cells.findLastIndex(Boolean) >= headed)
      report.fault({ row: number, column: letterOf(headed) }, TOO_WIDE);
  }
}

/** What can be wrong with a table of any layout. */
export function checkTable(table: Table, report: Report): void {
  for (const [first, second] of table.rivals) {
    const [one, other] = [quoted(first.heading), quoted(second.heading)];
    report.fault(
      placeOf(table.header, second),
      say(
        `The columns ${one.en} and ${other.en} could mean the same. Remove or rename one.`,
        `Стовпці ${one.uk} і ${other.uk} можуть означати те саме. Вилучіть або перейменуйте один.`,
      ),
    );
  }
  if (table.rows.length === 0) report.fault({ row: table.header.number }, NO_ROWS);
  if (table.sheet.separator) checkWidths(table, report);
  for (const { number } of table.totals) report.note({ row: number }, TOTAL_LEFT_OUT);
  if (table.footer[0]) report.note({ row: table.footer[0].number }, FOOTER_LEFT_OUT);
}

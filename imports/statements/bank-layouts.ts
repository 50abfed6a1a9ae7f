import { say } from '../../rules/base/language.ts';
import type { Layout, Read } from '../layout.ts';
import type { Choices } from '../model/choices.ts';
import type { Report } from '../report.ts';
import { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { type Row, type Sheet, textOf } from '../table/sheet.ts';
import { columnsOf, findTable, topRows } from '../table/table.ts';
import { BANKS, OTHER_BANK } from './banks.ts';
import { statementTable } from './chosen-columns.ts';
import type { Bank, ColumnName } from './columns.ts';
import { headed, letterHeader, lettersOf, looksLikeDay, wordHeader } from './header.ts';
import { readStatement } from './read-statement.ts';
import { sampleOf } from './sample.ts';
import { byLine, withWholePurposes } from './unquoted.ts';
import { headingsOf, usualDirectionOf } from './vocabulary.ts';

const SHIFTED = say(
  'The row has more cells than the others. If a text holds the separator, put it in quotation marks.',
  'У рядку більше клітинок, ніж в інших. Якщо текст містить роздільник, візьміть його в лапки.',
);

/** With no headings to count by, only the other rows show that one has been pushed to the right. */
function checkEvenRows(rows: readonly Row[], report: Report): void {
  const least = rows.reduce((width, { cells }) => Math.min(width, cells.length), Number.POSITIVE_INFINITY);
  for (const { number, cells } of rows) if (cells.length > least) report.fault({ row: number }, SHIFTED);
}

function reader(bank: Bank, sheet: Sheet, header: Row, choices: Choices): Read {
  return (report) => {
    report.sample = sampleOf(sheet, header);
    if (sheet.damage) throw sheet.damage;
    const table = statementTable(bank, sheet, header, choices);
    if (bank.letters && sheet.separator) checkEvenRows(table.rows, report);
    return readStatement(table, Cells.of(table, report, choices), choices);
  };
}

function tableOf(bank: Bank, sheet: Sheet, needs: readonly ColumnName[] = bank.needs) {
  const isSigned = (header: Row) =>
    (bank.signs ?? []).every((sign) => columnsOf(header).some(({ heading }) => sign.test(fold(heading))));
  return findTable(sheet, headingsOf(bank), ['date', 'purpose', ...needs], ({ header }) => isSigned(header));
}

/** The data starts at the first row with a digit under a sum, even if the rest of that row is wrong. */
function headerAboveSums(sheet: Sheet, sums: (string | undefined)[]): Row {
  const letters = lettersOf(sheet);
  const indexes = sums.map((name) => letters.indexOf(name?.toUpperCase() ?? ''));
  const first = sheet.rows.find(({ cells }) => indexes.some((index) => /\d/.test(textOf(cells[index] ?? ''))));
  return letterHeader(sheet, first);
}

function recognise(bank: Bank, parsed: Sheet, choices: Choices): Read | undefined {
  if (bank.letters) {
    const { shape, of } = bank.letters;
    const letters = lettersOf({ ...parsed, rows: topRows(parsed) });
    const fits = ({ cells }: Row) =>
      Object.entries(shape).every(([letter, pattern]) => pattern.test(textOf(cells[letters.indexOf(letter)] ?? '')));
    if (!topRows(parsed).some(fits)) return undefined;
    // The first line describes the account, and may have figures of its own.
    const [first, ...rest] = parsed.rows as [Row, ...Row[]];
    const isOperation = usualDirectionOf(textOf(first.cells[letters.indexOf(of.direction ?? '')] ?? ''));
    const body = isOperation || looksLikeDay(first.cells[letters.indexOf(of.date ?? '')] ?? '') ? parsed.rows : rest;
    return reader(bank, parsed, headerAboveSums({ ...parsed, rows: body }, [of.amount]), choices);
  }
  const glimpsed = tableOf(bank, parsed);
  if (!glimpsed || !bank.isUnquoted) return glimpsed && reader(bank, parsed, glimpsed.header, choices);
  const sheet = byLine(parsed, glimpsed.columns.purpose.index + 1);
  const found = tableOf(bank, sheet);
  if (!found) return undefined;
  return reader(bank, withWholePurposes(sheet, found.header, found.columns.purpose.index), found.header, choices);
}

/** A row with a day is data, though a mark like `C` in it may equal a letter that was chosen. */
function chosenHeader(sheet: Sheet, chosen: NonNullable<Choices['columns']>): Row {
  const namedIn = (row: Row) => Object.values(chosen).filter((name) => headed(row, name).length > 0).length;
  const [best] = topRows(sheet)
    .filter(({ cells }) => !cells.some(looksLikeDay))
    .sort((a, b) => namedIn(b) - namedIn(a));
  if (best && namedIn(best) > 0) return best;
  return wordHeader(sheet) ?? headerAboveSums(sheet, [chosen.amount, chosen.credit, chosen.debit]);
}

export const KNOWN_BANKS: Layout[] = BANKS.map((bank) => ({
  name: bank.name,
  kinds: ['statement'],
  unquoted: bank.isUnquoted,
  recognise: (sheet, { choices }) => recognise(bank, sheet, choices),
}));

export const otherBank: Layout = {
  name: OTHER_BANK.name,
  kinds: ['statement'],
  recognise(sheet, { choices }) {
    const { columns = {} } = choices;
    const header =
      Object.keys(columns).length > 0
        ? chosenHeader(sheet, columns)
        : (tableOf(OTHER_BANK, sheet, ['amount']) ?? tableOf(OTHER_BANK, sheet, ['debit', 'credit']))?.header;
    return header && reader(OTHER_BANK, sheet, header, choices);
  },
};

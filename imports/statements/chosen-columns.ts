import { type Phrase, say } from '../../rules/base/language.ts';
import type { Layout } from '../layout.ts';
import type { Choices, StatementColumn } from '../model/choices.ts';
import { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { quoted } from '../table/quoted.ts';
import { type Column, letterOf, type Row, type Sheet, textOf } from '../table/sheet.ts';
import { columnsOf, tableUnder, topRows } from '../table/table.ts';
import { Unreadable } from '../unreadable.ts';
import { ABSENT, type StatementTable } from './columns.ts';
import { readStatement } from './read-statement.ts';

type Chosen = NonNullable<Choices['columns']>;

const INCOMPLETE = say(
  'Choose the column of the date, that of the purpose or the payer’s code, and either the signed amount or both debit and credit.',
  'Оберіть стовпець дати, стовпець призначення або коду платника, а також або суму зі знаком, або і дебет, і кредит.',
);
const TWICE = say('One column is chosen for two things.', 'Один стовпець обрано для двох значень.');

const badChoice = (text: Phrase) => new Unreadable(text, { asks: 'columns' });

const headed = (row: Row, name: string): Column[] =>
  columnsOf(row).filter(({ heading }) => (fold(name) ? fold(heading) === fold(name) : heading === name));

const widthOf = (sheet: Sheet): number => sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
const lettersOf = (sheet: Sheet): string[] => Array.from({ length: widthOf(sheet) }, (_, index) => letterOf(index));

/** With letters alone, the data starts at the first row with a digit under the amount, and may have no headings. */
function headerOf(sheet: Sheet, chosen: Chosen): Row {
  const namedIn = (row: Row) => Object.values(chosen).filter((name) => headed(row, name).length > 0).length;
  const [best] = topRows(sheet).sort((a, b) => namedIn(b) - namedIn(a));
  if (best && namedIn(best) > 0) return best;
  const letters = lettersOf(sheet);
  const sums = [chosen.amount, chosen.credit, chosen.debit].map((name) => letters.indexOf(name?.toUpperCase() ?? ''));
  const first = sheet.rows.findIndex(({ cells }) => sums.some((index) => /\d/.test(textOf(cells[index] ?? ''))));
  const above = sheet.rows[first - 1];
  return { number: above?.number ?? 0, cells: letters.map((letter, index) => above?.cells[index] || letter) };
}

function columnNamed(sheet: Sheet, header: Row, name: string): Column {
  const [column, rival] = headed(header, name);
  const index = column?.index ?? lettersOf(sheet).indexOf(name.toUpperCase());
  if (index >= 0 && !rival) return column ?? { index, heading: textOf(header.cells[index] || letterOf(index)) };
  const { en, uk } = quoted(name);
  throw badChoice(
    rival
      ? say(`Two columns are headed ${en}: give the letter.`, `Два стовпці мають заголовок ${uk}: вкажіть літеру.`)
      : say(`No column has the heading or the letter ${en}.`, `Немає стовпця із заголовком або літерою ${uk}.`),
  );
}

function tableOf(sheet: Sheet, chosen: Chosen): StatementTable {
  const { date, amount, credit, debit, purpose, code } = chosen;
  if (!date || !(purpose || code) || (amount ? credit || debit : !(credit && debit))) throw badChoice(INCOMPLETE);
  const header = headerOf(sheet, chosen);
  const names = Object.entries(chosen) as [StatementColumn, string][];
  const columns = names.map(([name, heading]) => [name, columnNamed(sheet, header, heading)] as const);
  if (new Set(columns.map(([, { index }]) => index)).size < columns.length) throw badChoice(TWICE);
  const table = tableUnder(sheet, header, ABSENT);
  Object.assign(table.columns, Object.fromEntries(columns));
  return table as StatementTable;
}

export const chosenColumns: Layout = {
  name: say('Statement by chosen columns', 'Виписка за обраними стовпцями'),
  kinds: ['statement'],
  recognise(sheet, { choices }) {
    const { columns } = choices;
    if (!columns || Object.keys(columns).length === 0) return undefined;
    return (report) => {
      const table = tableOf(sheet, columns);
      return readStatement(table, Cells.of(table, report, choices));
    };
  },
};

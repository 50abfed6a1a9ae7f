import { type Phrase, say } from '../../rules/base/language.ts';
import type { ChoiceName, Choices, StatementColumn } from '../model/choices.ts';
import { quoted } from '../table/quoted.ts';
import { type Column, letterOf, type Row, type Sheet, textOf } from '../table/sheet.ts';
import { tableUnder } from '../table/table.ts';
import { Unreadable } from '../unreadable.ts';
import type { Bank, ColumnName, StatementTable } from './columns.ts';
import { headed, lettersOf } from './header.ts';
import { headingsOf } from './vocabulary.ts';

type Columns = Partial<Record<ColumnName, Column>>;

const INCOMPLETE = say(
  'Choose the column of the date, that of the purpose or the payer’s code, and either the sum or both debit and credit.',
  'Оберіть стовпець дати, стовпець призначення або коду платника, а також або суму, або і дебет, і кредит.',
);
const TWICE = say('One column is chosen for two things.', 'Один стовпець обрано для двох значень.');

const badChoice = (text: Phrase, asks: ChoiceName = 'columns') => new Unreadable(text, { asks });

const columnAt = (header: Row, index: number): Column => ({
  index,
  heading: textOf(header.cells[index] || letterOf(index)),
});

function columnNamed(sheet: Sheet, header: Row, name: string, asks?: ChoiceName): Column {
  const [column, rival] = headed(header, name);
  const index = column?.index ?? lettersOf(sheet).indexOf(name.toUpperCase());
  if (index >= 0 && !rival) return columnAt(header, index);
  const { en, uk } = quoted(name);
  throw badChoice(
    rival
      ? say(`Two columns are headed ${en}: give the letter.`, `Два стовпці мають заголовок ${uk}: вкажіть літеру.`)
      : say(`No column has the heading or the letter ${en}.`, `Немає стовпця із заголовком або літерою ${uk}.`),
    asks,
  );
}

/** A statement has one sum or two sides. What was chosen decides, and otherwise the sides, which tell more. */
function unusedSums(found: Columns, chosen: Columns): ColumnName[] {
  const hasSides = chosen.debit || chosen.credit;
  if (hasSides) return ['amount', 'spareDebit', 'spareCredit'];
  if (chosen.amount || (found.amount && !(found.debit && found.credit))) return ['debit', 'credit'];
  return ['amount'];
}

/** The columns as the bank and the vocabulary have them, with the choices laid over. They may not be enough to read by. */
export function mappedTable(bank: Bank, sheet: Sheet, header: Row, choices: Choices) {
  const named = (names: object): Columns =>
    Object.fromEntries(Object.entries(names).map(([name, text]) => [name, columnNamed(sheet, header, text)]));
  const table = tableUnder(sheet, header, headingsOf(bank));
  const chosen = named(choices.columns ?? {});
  const ignored = (choices.ignoredColumns ?? []).map((name) => columnNamed(sheet, header, name, 'ignoredColumns'));
  const spoken = [...Object.values(chosen), ...ignored].map(({ index }) => index);
  const isFree = ({ index }: Column) => !spoken.includes(index);
  if (Object.values(chosen).some(({ index }) => spoken.indexOf(index) < spoken.lastIndexOf(index)))
    throw badChoice(TWICE);

  const usual: Columns = bank.letters ? named(bank.letters.of) : table.columns;
  const found: Columns = Object.fromEntries(Object.entries(usual).filter(([, column]) => isFree(column)));
  for (const name of unusedSums(found, chosen)) delete found[name];
  const columns: Columns = { ...found, ...chosen };
  const isRead = ({ index }: Column) => Object.values(columns).some((column) => column.index === index);
  return Object.assign(table, {
    bank,
    columns,
    rivals: table.rivals.filter(([first, second]) => isRead(first) && isFree(first) && isFree(second)),
    others: lettersOf(sheet)
      .map((_, index) => columnAt(header, index))
      .filter((column) => isFree(column) && !isRead(column)),
  });
}

export function statementTable(bank: Bank, sheet: Sheet, header: Row, choices: Choices): StatementTable {
  const table = mappedTable(bank, sheet, header, choices);
  const has = (name: StatementColumn) => !!table.columns[name];
  const isReceivedOnly = bank.needs.includes('credit') && !bank.needs.includes('debit');
  const hasSums = has('amount') ? !has('credit') && !has('debit') : has('credit') && (has('debit') || isReceivedOnly);
  if (!has('date') || !(has('purpose') || has('code')) || !hasSums) throw badChoice(INCOMPLETE);
  return table as StatementTable;
}

import { say } from '../../rules/base/language.ts';
import { decimal, isPositive, isZero, type Uah, uah, ZERO_UAH } from '../../rules/base/money/amounts.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';

const IN_KOPECKS = /^-?\d{1,12}(\.\d\d?)?$/;
const [DEBIT, CREDIT] = [
  /^(д|дт|дебет|списання|витрата|d|dr|db|debit)$/,
  /^(к|кт|кредит|зарахування|надходження|c|cr|credit)$/,
];

const NOT_MONEY = say(
  'must be a sum of at most 12 digits and two decimal places',
  'має бути сумою щонайбільше з 12 цифр і двох знаків після коми',
);
const BOTH = say(
  'stands beside a debit: a row can have only one',
  'стоїть поруч із дебетом: у рядку може бути лише одне',
);
const OTHER_WAY = say(
  'has a sign that contradicts the mark of debit or credit',
  'має знак, що суперечить позначці дебету чи кредиту',
);
const ALL_RECEIVED = say(
  'No sum has a minus, so every row is taken for money received.',
  'Жодна сума не має мінуса, тому всі рядки прочитано як надходження.',
);

type AmountReader = (row: Row) => Uah | undefined;

const paidOut = (amount: Uah): Uah => uah(decimal(amount).abs().neg());

/** Gives money received above zero, and money paid out below, however the bank tells them apart. */
export function amountReader({ columns }: StatementTable, cells: Cells): AmountReader {
  const { amount, debit, credit, direction } = columns;
  const figure = cells.figures(amount, debit, credit);
  function money(row: Row, column: Column): Uah | undefined {
    const value = figure(row, column);
    if (value === undefined) return undefined;
    return IN_KOPECKS.test(value) ? uah(value) : cells.refuse(row, column, NOT_MONEY);
  }

  function signed(column: Column): AmountReader {
    const hasMinuses = [...cells.under([column])].some((cell) => /^[-−–(]/.test(textOf(cell)));
    const hasMarks = [...cells.under([direction])].some((cell) => DEBIT.test(fold(textOf(cell))));
    if (!hasMinuses && !hasMarks) cells.report.note({}, ALL_RECEIVED);
    return (row) => {
      const [value, mark] = [money(row, column), fold(textOf(cellAt(row, direction)))];
      if (!value || isZero(value)) return value;
      if (DEBIT.test(mark) && !hasMinuses) return paidOut(value);
      return (isPositive(value) ? DEBIT : CREDIT).test(mark) ? cells.refuse(row, column, OTHER_WAY) : value;
    };
  }

  function twoSided(column: Column): AmountReader {
    return (row) => {
      const out = cells.has(row, debit) ? money(row, debit) : ZERO_UAH;
      const isPaidOut = !out || !isZero(out);
      const received = isPaidOut && !cells.has(row, column) ? ZERO_UAH : money(row, column);
      if (!out || !received || isZero(out)) return out && received;
      return isZero(received) ? paidOut(out) : cells.refuse(row, column, BOTH);
    };
  }

  return amount ? signed(amount) : credit ? twoSided(credit) : () => undefined;
}

import { say } from '../../rules/base/language.ts';
import { decimal, isPositive, isZero, type Uah, uah, ZERO_UAH } from '../../rules/base/money/amounts.ts';
import type { Choices, Direction } from '../model/choices.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { type Cell, type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import type { Bank, StatementTable } from './columns.ts';
import { hasFraction } from './kopecks.ts';
import { usualDirectionOf } from './vocabulary.ts';

const TO_THE_KOPECK = /^-?\d{1,12}(\.\d\d?)?$/;

const NOT_MONEY = say(
  'must be a sum of at most 12 digits and two decimal places',
  'має бути сумою щонайбільше з 12 цифр і двох знаків після коми',
);
const NOT_KOPECKS = say(
  'has a fraction, though the sums are taken for kopecks: say what they are in',
  'має дробову частину, хоча суми прочитано в копійках: вкажіть, у чому вони',
);
const BOTH = say(
  'stands beside a debit: a row can have only one',
  'стоїть поруч із дебетом: у рядку може бути лише одне',
);
const OTHER_WAY = say(
  'has a sign that contradicts the mark of debit or credit',
  'має знак, що суперечить позначці дебету чи кредиту',
);
const UNKNOWN_MARK = say(
  'could mark money received or paid out: say which, or ignore the column if it is no direction',
  'може позначати і надходження, і списання: вкажіть, що саме, або не читайте стовпець, якщо це не напрям',
);
const WHICH_MINUS = say(
  'is a debit with a minus, and no debit is without one: say whether it was paid out or taken back',
  '— дебет із мінусом, а дебетів без мінуса немає: вкажіть, це списання чи його сторно',
);
const ALL_RECEIVED = say(
  'No sum has a minus, so every row is taken for money received.',
  'Жодна сума не має мінуса, тому всі рядки прочитано як надходження.',
);

type AmountReader = (row: Row) => Uah | undefined;

const negated = (amount: Uah): Uah => uah(decimal(amount).neg());
const hasMinus = (cell: Cell): boolean => /^[-−–(].*[1-9]/.test(textOf(cell));

export function directionOf(mark: string, { marks }: Bank, { directions = {} }: Choices): Direction | undefined {
  // A spreadsheet or a DBF may write the mark 2 as 2.0.
  const key = (text: string) => (/^-?\d+([.,]0+)?$/.test(text) ? text.replace(/[.,]0+$/, '') : fold(text) || text);
  const stated = [...Object.entries(directions), ...Object.entries(marks ?? {})];
  return stated.find(([one]) => key(one) === key(mark))?.[1] ?? usualDirectionOf(mark);
}

/** Gives money received above zero, and money paid out below, however the bank tells them apart. */
export function amountReader(table: StatementTable, cells: Cells, choices: Choices, inKopecks: boolean): AmountReader {
  const { bank, rows, columns } = table;
  const { amount, debit, credit, direction, spareDebit, spareCredit } = columns;
  const figure = cells.figures(amount, debit, credit, spareDebit, spareCredit);
  const directionIn = (row: Row) => directionOf(textOf(cellAt(row, direction)), bank, choices);

  function money(row: Row, column: Column): Uah | undefined {
    const written = figure(row, column);
    if (written === undefined) return undefined;
    if (inKopecks && hasFraction(textOf(cellAt(row, column)))) return cells.refuse(row, column, NOT_KOPECKS, 'sumsIn');
    const value = inKopecks ? decimal(written).div(100).toFixed() : written;
    return TO_THE_KOPECK.test(value) ? uah(value) : cells.refuse(row, column, NOT_MONEY);
  }

  /** Among plain debits, one with a minus was taken back. But some banks put a minus on every debit. */
  function debitReader(debits: Cell[]) {
    const hasPlain = debits.some((cell) => !hasMinus(cell) && /[1-9]/.test(textOf(cell)));
    const minusMeans = hasPlain ? 'taken-back' : choices.debitMinus;
    return (row: Row, column: Column, value: Uah): Uah | undefined => {
      if (isPositive(value) || minusMeans === 'taken-back') return negated(value);
      return minusMeans ? value : cells.refuse(row, column, WHICH_MINUS, 'debitMinus');
    };
  }

  function signed(column: Column): AmountReader {
    return (row) => {
      const value = money(row, column);
      if (!value || isZero(value)) return value;
      const opposite: Direction = isPositive(value) ? 'paid-out' : 'received';
      return directionIn(row) === opposite ? cells.refuse(row, column, OTHER_WAY) : value;
    };
  }

  function marked(column: Column, marks: Column): AmountReader {
    const debited = debitReader(
      rows.filter((row) => directionIn(row) === 'paid-out').map((row) => cellAt(row, column)),
    );
    return (row) => {
      const [value, way] = [money(row, column), directionIn(row)];
      if (!value || isZero(value) || way === 'received') return value;
      return way ? debited(row, column, value) : cells.refuse(row, marks, UNKNOWN_MARK, 'directions');
    };
  }

  function twoSided(left: Column | undefined, right: Column): AmountReader {
    const debited = debitReader([...cells.under([left])]);
    return (row) => {
      const out = cells.has(row, left) ? money(row, left) : ZERO_UAH;
      const isPaidOut = !out || !isZero(out);
      const received = isPaidOut && !cells.has(row, right) ? ZERO_UAH : money(row, right);
      if (!out || !received || !left || isZero(out)) return out && received;
      return isZero(received) ? debited(row, left, out) : cells.refuse(row, right, BOTH);
    };
  }

  if (amount) {
    const hasMinuses = [...cells.under([amount])].some(hasMinus);
    if (direction && (bank.isUnsigned || !hasMinuses)) return marked(amount, direction);
    if (!hasMinuses) cells.report.note({}, ALL_RECEIVED);
    return signed(amount);
  }
  if (!credit) return () => undefined;
  const [main, spare] = [twoSided(debit, credit), spareCredit && twoSided(spareDebit, spareCredit)];
  const hasSum = (row: Row, ...sides: (Column | undefined)[]) =>
    sides.some((side) => /[^-0.,\s]/.test(textOf(cellAt(row, side))));
  return (row) => (spare && !hasSum(row, debit, credit) && hasSum(row, spareDebit, spareCredit) ? spare : main)(row);
}

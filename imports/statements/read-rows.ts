import { say } from '../../rules/base/language.ts';
import { isPositive, isZero } from '../../rules/base/money/amounts.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import type { Choices } from '../model/choices.ts';
import type { SkipCause, StatementRow } from '../model/statement.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { cellAt, type Row, textOf } from '../table/sheet.ts';
import { amountReader } from './amounts.ts';
import type { StatementTable } from './columns.ts';
import { currencyReader } from './currency.ts';
import { looksLikeDay } from './header.ts';
import { textsOf } from './texts.ts';

const CARRIED = /^(перенесення залишку|(вхідний|вихідний) залишок|(входящий|исходящий) остаток)$/;
const SUMMARY =
  /^((вхідний|вихідний|початковий|кінцевий) залишок|(входящий|исходящий|начальный|конечный) остаток|(залишок|остаток) на|сальдо|кількість|количество|оборот[иы]?)( |$)/;

const DATED_TOTAL = say(
  'dates a row that reads as a total: remove the row, or write its date in digits if it is a payment',
  'датує рядок, схожий на підсумковий: вилучіть його або, якщо це платіж, запишіть дату цифрами',
);
const SUMMARY_LEFT_OUT = say('A row of balances was left out.', 'Рядок із залишками пропущено.');

/** A line, and the row that it was read from. */
export interface ReadRow {
  source: Row;
  line: StatementRow;
}

function skipCauseOf({ amount, currency, purpose }: StatementRow): SkipCause | undefined {
  const words = fold(purpose);
  if (CARRIED.test(words) || (purpose.startsWith('#') && words.startsWith('перенесення залишку'))) {
    return 'carried-balance';
  }
  if (!isPositive(amount)) return isZero(amount) ? 'zero' : 'outgoing';
  return currency === 'UAH' ? undefined : 'other-currency';
}

export function readRows(table: StatementTable, cells: Cells, choices: Choices, inKopecks: boolean): ReadRow[] {
  const { columns } = table;
  const [day, amountOf, currencyOf] = [
    cells.days(columns.date),
    amountReader(table, cells, choices, inKopecks),
    currencyReader(table, cells),
  ];

  function read(row: Row): ReadRow[] {
    const label = fold(textOf(row.cells.find(Boolean) ?? ''));
    if (SUMMARY.test(label) && !/^\d/.test(textOf(cellAt(row, columns.date)))) {
      cells.report.note({ row: row.number }, SUMMARY_LEFT_OUT);
      return [];
    }
    const [paidOn, amount, currency] = [day(row, columns.date), amountOf(row), currencyOf(row)];
    const words = textsOf(row, table, cells);
    if (!paidOn || !amount || !currency) return [];
    const line = { row: row.number, paidOn, amount, currency, ...words };
    const skipped = skipCauseOf(line);
    return [{ source: row, line: skipped ? { ...line, skipped } : line }];
  }

  for (const row of table.totals) {
    const date = cellAt(row, columns.date);
    if (looksLikeDay(date) || readDay(textOf(date)).value) cells.refuse(row, columns.date, DATED_TOTAL);
  }
  return table.rows.flatMap(read);
}

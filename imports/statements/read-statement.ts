import { isIban } from '../../rules/contracts/identifiers.ts';
import type { SkipCause, StatementContent, StatementRow } from '../../rules/imports/statement.ts';
import { say } from '../../rules/language.ts';
import { isPositive, isZero } from '../../rules/money/amounts.ts';
import { readCode } from '../../rules/typed/code.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { type Column, cellAt, type Row, type Sheet, textOf } from '../table/sheet.ts';
import { checkLimit } from '../unreadable.ts';
import { amountReader } from './amounts.ts';
import type { StatementTable } from './columns.ts';
import { currencyReader } from './currency.ts';

/** Banks allow a purpose of 420 characters at most. */
const LONGEST_TEXT = 1000;

const CARRIED = /^(перенесення залишку|(вхідний|вихідний) залишок)$/;
const SUMMARY = /^((вхідний|вихідний|початковий|кінцевий) залишок|залишок на|сальдо|оборот(и)?)( |$)/;
/** What a spreadsheet leaves of a long number. */
const ROUNDED_OFF = /^\d([.,]\d+)?e\+\d+$/i;

const TOO_LONG = say(`is longer than ${LONGEST_TEXT} characters`, `містить понад ${LONGEST_TEXT} символів`);
const SWALLOWS = say(
  'opens a quotation mark that takes in the next row: close it or remove it',
  'відкриває лапки, що захоплюють наступний рядок: закрийте або вилучіть їх',
);
const SUMMARY_LEFT_OUT = say('A row of balances was left out.', 'Рядок із залишками пропущено.');

/** Two stray quotation marks make one cell of all between them, and the payments there would be lost unseen. */
export function swallowsRows(text: string, { separator }: Sheet): boolean {
  const [, ...later] = text.split('\n');
  return !!separator && later.some((line) => line.split(separator).length > 2 && /\d[-./]\d\d?[-./]\d/.test(line));
}

function skipCauseOf({ amount, currency, purpose }: StatementRow): SkipCause | undefined {
  const words = fold(purpose);
  if (CARRIED.test(words) || (purpose.startsWith('#') && words.startsWith('перенесення залишку'))) {
    return 'carried-balance';
  }
  if (!isPositive(amount)) return isZero(amount) ? 'zero' : 'outgoing';
  return currency === 'UAH' ? undefined : 'other-currency';
}

/** A payer abroad, or one with a passport, has a code of another form, and banks put zeros for none. */
const codeOf = (text: string): string => (/^0*$/.test(text) ? '' : (readCode(text).value ?? text));

export function readStatement(table: StatementTable, cells: Cells): StatementContent {
  const { columns, sheet } = table;
  checkLimit('statementRows', table.rows.length);
  const [day, amountOf, currencyOf] = [
    cells.days(columns.date),
    amountReader(table, cells),
    currencyReader(table, cells),
  ];

  function text(row: Row, column: Column | undefined): string {
    if (!cells.has(row, column)) return '';
    const whole = cells.text(row, column) ?? '';
    if (swallowsRows(whole, sheet)) cells.refuse(row, column, SWALLOWS);
    else if (whole.length > LONGEST_TEXT) cells.refuse(row, column, TOO_LONG);
    return ROUNDED_OFF.test(whole) ? '' : whole.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim();
  }

  function read(row: Row): StatementRow[] {
    const label = fold(textOf(row.cells.find(Boolean) ?? ''));
    if (SUMMARY.test(label) && !/^\d/.test(textOf(cellAt(row, columns.date)))) {
      cells.report.note({ row: row.number }, SUMMARY_LEFT_OUT);
      return [];
    }
    const [paidOn, amount, currency] = [day(row, columns.date), amountOf(row), currencyOf(row)];
    const account = text(row, columns.account).replaceAll(' ', '').toUpperCase();
    const words = {
      account: isIban(account) ? account : '',
      payer: text(row, columns.payer),
      code: codeOf(text(row, columns.code)),
      document: text(row, columns.document),
      purpose: text(row, columns.purpose),
    };
    if (!paidOn || !amount || !currency) return [];
    const line = { row: row.number, paidOn, amount, currency, ...words };
    const skipped = skipCauseOf(line);
    return [skipped ? { ...line, skipped } : line];
  }

  return { kind: 'statement', rows: table.rows.flatMap(read) };
}

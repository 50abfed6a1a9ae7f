import { isIban } from '../../rules/base/identifiers.ts';
import { say } from '../../rules/base/language.ts';
import { readCode } from '../../rules/base/parse/code.ts';
import type { BankLine } from '../model/statement.ts';
import type { Cells } from '../table/cells.ts';
import type { Column, Row, Sheet } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';

/** Banks allow a purpose of 420 characters at most. */
const LONGEST_TEXT = 1000;
/** What a spreadsheet leaves of a long number. */
const ROUNDED_OFF = /^\d([.,]\d+)?e\+\d+$/i;

const TOO_LONG = say(`is longer than ${LONGEST_TEXT} characters`, `містить понад ${LONGEST_TEXT} символів`);
const SWALLOWS = say(
  'opens a quotation mark that takes in the next row: close it or remove it',
  'відкриває лапки, що захоплюють наступний рядок: закрийте або вилучіть їх',
);

/** Two stray quotation marks make one cell of all between them, and the payments there would be lost unseen. */
export function swallowsRows(text: string, { separator }: Sheet): boolean {
  const [, ...later] = text.split('\n');
  return !!separator && later.some((line) => line.split(separator).length > 2 && /\d[-./]\d\d?[-./]\d/.test(line));
}

/** A spreadsheet may have made 417.0 or 99,000,011 of a plain number. */
function unformatted(text: string): string {
  if (ROUNDED_OFF.test(text)) return '';
  const whole = text.replace(/^([\d ,.]+)[.,]00?$/, '$1');
  const digits = /^\d{1,3}([ ,.]\d{3})+$/.test(whole) ? whole.replace(/\D/g, '') : whole;
  return /^\d+$/.test(digits) ? digits : text;
}

/** A payer abroad, or one with a passport, has a code of another form, and banks put zeros for none. */
const codeOf = (text: string): string => (/^0*$/.test(text) ? '' : (readCode(text).value ?? text));

export function textsOf(
  row: Row,
  { columns, sheet }: StatementTable,
  cells: Cells,
): Omit<BankLine, 'paidOn' | 'amount'> {
  function text(column: Column | undefined): string {
    if (!cells.has(row, column)) return '';
    const whole = cells.text(row, column) ?? '';
    if (swallowsRows(whole, sheet)) cells.refuse(row, column, SWALLOWS);
    else if (whole.length > LONGEST_TEXT) cells.refuse(row, column, TOO_LONG);
    return whole.replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ').trim();
  }

  const account = text(columns.account).replaceAll(' ', '').toUpperCase();
  return {
    account: isIban(account) ? account : '',
    payer: text(columns.payer),
    code: codeOf(unformatted(text(columns.code))),
    document: unformatted(text(columns.document)),
    purpose: text(columns.purpose),
  };
}

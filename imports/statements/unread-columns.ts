import { type Phrase, say } from '../../rules/base/language.ts';
import { decimal, isZero } from '../../rules/base/money/amounts.ts';
import { readNumber } from '../../rules/base/parse/number.ts';
import type { Report } from '../report.ts';
import { fold } from '../table/fold.ts';
import { quoted } from '../table/quoted.ts';
import { type Column, cellAt, letterOf, textOf } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';
import { looksLikeDay } from './header.ts';
import { hasFraction } from './kopecks.ts';
import type { ReadRow } from './read-rows.ts';
import { NEVER_NEEDED, usualDirectionOf } from './vocabulary.ts';

const DIRECTION = /(^| )(тип|вид|ознака|признак|напрям\S*|направлени\S|дебет|кредит|приход|прихід|type|dir|sign)( |$)/;
const RECIPIENT = /отримувач|одержувач|получател|recipient|beneficiary/;
const SUM = /(^| )(сум+а|дебет|кредит|sum+a?|amount|debit|credit)( |$)/;
const CODE = /[єе][дг]рпоу|окпо|рнокпп|okpo|edrpou|(^| )(іпн|інн|инн|inn)( |$)/;
const NUMBER = /(^| )(№|номер|док\S*|doc\S*|number)( |$)/;

const LOOKS = {
  direction: say('a mark of direction, and no row is money paid out', 'напрям платежу, а жодного списання не знайдено'),
  marks: say('a mark of direction', 'напрям платежу'),
  sum: say('a sum', 'суму'),
  code: say('the payer’s code', 'код платника'),
  number: say('the document’s number', 'номер документа'),
};

const mostly = (texts: readonly string[], test: (text: string) => boolean): boolean =>
  2 * texts.filter(test).length > texts.length;

function looksLikeDirection(heading: string, texts: readonly string[]): boolean {
  const marks = [...new Set(texts)];
  if (marks.every((mark) => usualDirectionOf(mark) === 'received')) return false;
  if (mostly(texts, (text) => !!usualDirectionOf(text)) || DIRECTION.test(heading)) return true;
  if (RECIPIENT.test(heading)) return marks.length > 1;
  // With more rows than marks, any two values that take turns may be the two directions.
  const takeTurns = marks.length === 2 && texts.length > 2 && marks.every((mark) => /^\p{L}{1,12}$/u.test(mark));
  return takeTurns || (marks.length <= 2 && marks.every((mark) => /^(-?[0-2]|\p{L}|true|false|in|out)$/iu.test(mark)));
}

/** Zero, or the sum that was read, as in a column of hryvnia equivalents. */
function addsNoSum(column: Column, { source, line }: ReadRow): boolean {
  const text = textOf(cellAt(source, column));
  const { value } = readNumber(text, 'uk');
  if (value === undefined) return !/[1-9]/.test(text);
  return isZero(value) || decimal(value).abs().eq(decimal(line.amount).abs());
}

/** A code or a number is asked about only where the rows have none, since a second one could add nothing. */
function lookOf(column: Column, { columns }: StatementTable, rows: readonly ReadRow[]): Phrase | undefined {
  const heading = fold(column.heading);
  const texts = rows.map(({ source }) => textOf(cellAt(source, column))).filter(Boolean);
  if (texts.length === 0) return undefined;
  const isOneWay = !columns.debit && !columns.direction && rows.every(({ line }) => !line.amount.startsWith('-'));
  if (isOneWay && looksLikeDirection(heading, texts)) return LOOKS.direction;
  // One minus among unsigned sums, on an operation that was taken back, must not hide the marks.
  const isDebit = (text: string) => /\p{L}/u.test(text) && usualDirectionOf(text) === 'paid-out';
  const creditsDebit = ({ source, line }: ReadRow) => !line.skipped && isDebit(textOf(cellAt(source, column)));
  if (!columns.debit && !columns.direction && rows.some(creditsDebit)) return LOOKS.marks;
  if (mostly(texts, (text) => looksLikeDay(text) && !CODE.test(heading))) return undefined;
  const isMoney = (text: string) => /^[^\p{L}:/]+$/u.test(text) && hasFraction(text);
  if (SUM.test(heading) || texts.some(isMoney))
    return rows.every((row) => addsNoSum(column, row)) ? undefined : LOOKS.sum;
  const lacks = (field: 'code' | 'document') => rows.every(({ line }) => !line[field]);
  if (lacks('code') && (CODE.test(heading) || mostly(texts, (text) => /^(\d{8}|\d{10})$/.test(text))))
    return LOOKS.code;
  const isNumber = (text: string) => /^(?=.*\d)[\p{L}\d/-]{1,20}$/u.test(text) && text !== '0';
  return lacks('document') && ((NUMBER.test(heading) && texts.some(isNumber)) || mostly(texts, isNumber))
    ? LOOKS.number
    : undefined;
}

/** A column that is dropped in silence can turn a debit into a payment, or make two payments one. */
export function checkUnreadColumns(table: StatementTable, rows: readonly ReadRow[], report: Report): void {
  for (const column of table.others) {
    const heading = fold(column.heading);
    if (NEVER_NEEDED.test(heading) || table.bank.ignores?.test(heading)) continue;
    const look = lookOf(column, table, rows);
    if (!look) continue;
    const { en, uk } = quoted(column.heading);
    const text = say(
      `The column ${en} is not read, but looks like ${look.en}. Say what it holds, or that it is to be ignored.`,
      `Стовпець ${uk} не прочитано, але він схожий на ${look.uk}. Вкажіть, що в ньому, або що його не треба читати.`,
    );
    report.fault({ column: letterOf(column.index) }, text, 'columns');
  }
}

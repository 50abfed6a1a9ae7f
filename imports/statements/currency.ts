import { say } from '../../rules/base/language.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { type Row, textOf } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';

const HRYVNIA = /(^| )(uah|грн|грив(ня|ні|ень|нях)|980)( |$)/;
const FOREIGN = /(?:^| )(usd|eur|gbp|pln|chf|cny|cad|czk|huf|jpy|rub)(?: |$)/;
const FOREIGN_WORDS = [
  ['USD', /\$|долар|дол\./i],
  ['EUR', /€|євро/i],
] as const;

const NOT_A_CURRENCY = say('must be a currency, like UAH', 'має бути валютою, як-от UAH');
const ASSUMED = say(
  'The statement names no currency, and is taken to be in hryvnias.',
  'У виписці не вказано валюту, тому її прочитано як гривневу.',
);

const foreignCodeIn = (text: string): string | undefined => FOREIGN.exec(fold(text))?.[1]?.toUpperCase();

function currencyIn(text: string): string | undefined {
  const foreign = foreignCodeIn(text) ?? FOREIGN_WORDS.find(([, words]) => words.test(text))?.[0];
  return foreign ?? (text.includes('₴') || HRYVNIA.test(fold(text)) ? 'UAH' : undefined);
}

/** A title also names the supplier, who may be called «Євро», so words count only after "валюта". */
function currencyInTitle(title: string): string | undefined {
  const [, named] = /(?:валюта|currency)(?: рахунку)?[:\s]+(.+)/i.exec(title) ?? [];
  return named ? (currencyIn(named) ?? /^[A-Z]{3}\b/.exec(named)?.[0]) : foreignCodeIn(title);
}

/** From the heading of the sums, else from a column, else from the title rows. */
export function currencyReader({ columns, titles }: StatementTable, cells: Cells): (row: Row) => string | undefined {
  const { heading = '' } = columns.amount ?? columns.credit ?? {};
  const inHeading = currencyIn(heading) ?? /[(,] ?([A-Z]{3})\)?$/.exec(heading)?.[1];
  const column = columns.currency;
  if (column && (!inHeading || !/операції|платежу/.test(fold(column.heading)))) {
    const read = cells.reader((cell) => {
      const text = textOf(cell);
      const value = currencyIn(text) ?? /^([a-z]{3}|\d{2,3})$/i.exec(text)?.[0].toUpperCase();
      return value ? { value } : { fault: NOT_A_CURRENCY };
    });
    return (row) => (inHeading && inHeading !== 'UAH' ? inHeading : read(row, column));
  }
  const named = inHeading ?? titles.map(currencyInTitle).find(Boolean);
  if (!named) cells.report.note({}, ASSUMED);
  return () => named ?? 'UAH';
}

import { type Phrase, say } from '../../rules/base/language.ts';
import { decimal, minusUah, sumUah, type Uah, uah, ZERO_UAH } from '../../rules/base/money/amounts.ts';
import { readNumber } from '../../rules/base/parse/number.ts';
import type { Choices } from '../model/choices.ts';
import type { StatementRow } from '../model/statement.ts';
import type { Report } from '../report.ts';
import { withMinus } from '../table/decimal-mark.ts';
import { type Cell, textOf } from '../table/sheet.ts';
import { hasFraction } from './kopecks.ts';

const MEASURES = {
  received: say('received', 'надходжень'),
  paidOut: say('paid out', 'списань'),
  total: say('in total', 'у підсумку'),
  balance: say('as the balance', 'залишку'),
} satisfies Record<string, Phrase>;

/** A figure that the bank states, and what the rows make of it in each way that it may have been counted. */
export interface Total {
  row: number;
  of: keyof typeof MEASURES;
  stated: Uah;
  counted: Uah[];
}

const AGREE = say(
  'The rows agree with the statement’s own balances or totals.',
  'Рядки збігаються із залишками або оборотами самої виписки.',
);

export type Money = (cell: Cell) => Uah | undefined;

/** A balance or a total. One that cannot be read for sure checks nothing. */
export function statedSum(cell: Cell, inKopecks: boolean): Uah | undefined {
  const text = withMinus(textOf(cell));
  const { value } = readNumber(text, 'uk');
  if (value === undefined || /[.,]\d{3}$/.test(text)) return undefined;
  return uah(inKopecks && !hasFraction(text) ? decimal(value).div(100) : value);
}

const movedIn = (lines: readonly StatementRow[]): Uah[] =>
  lines.filter(({ skipped }) => skipped !== 'carried-balance').map(({ amount }) => amount);

export function turnoverOf(lines: readonly StatementRow[]): Record<'received' | 'paidOut' | 'net', Uah> {
  const amounts = movedIn(lines);
  const [net, received] = [sumUah(amounts), sumUah(amounts.filter((amount) => !amount.startsWith('-')))];
  return { received, paidOut: minusUah(received, net), net };
}

export const unsigned = (amount: Uah): Uah => (amount.startsWith('-') ? minusUah(ZERO_UAH, amount) : amount);

export function checkTotals(totals: readonly Total[], { ignoreTotals }: Choices, report: Report): void {
  const wrong = totals.filter(({ stated, counted }) => !counted.includes(stated));
  if (totals.length > 0 && wrong.length === 0) report.note({}, AGREE);
  for (const { row, of, stated, counted } of wrong) {
    const { en, uk } = MEASURES[of];
    const gap = say(
      `The statement gives ${stated} UAH ${en}, but its rows come to ${counted[0]} UAH.`,
      `У виписці вказано ${stated} грн ${uk}, а за її рядками виходить ${counted[0]} грн.`,
    );
    const question = say(
      `${gap.en} Export it again whole, or say that rows were left out on purpose.`,
      `${gap.uk} Вивантажте її ще раз повністю або вкажіть, що рядки вилучено навмисно.`,
    );
    if (ignoreTotals) report.note({ row }, gap, 'ignoreTotals');
    else report.fault({ row }, question, 'ignoreTotals');
  }
}

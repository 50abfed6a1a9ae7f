import { type Phrase, say } from '../../rules/base/language.ts';
import { footnotesOf } from '../table/captions.ts';
import { fold } from '../table/fold.ts';
import type { Column } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { labelsIn } from '../table/under-headings.ts';

const WORDS = {
  'day-ahead': /(^| )(рдн|рсв|dam|day ahead|на добу наперед|на сутки вперед)( |$)/,
  intraday: /(^| )((вдр|вср|idm|ida|intra ?day)( |$)|внутрішньо ?добов|внутрисуточн)/,
  balancing: /(^| )(бр( |$)|небаланс|imbalance|балансу|балансир|balancing)/,
  bilateral: /(^| )(рдд( |$)|двосторонн|двусторонн|bilateral)/,
};
export type Market = keyof typeof WORDS;

export const MARKET_PRICES: Record<Market, Phrase> = {
  'day-ahead': say('day-ahead prices', 'ціни РДН'),
  intraday: say('intraday prices', 'ціни ВДР'),
  balancing: say('the balancing market’s prices', 'ціни балансуючого ринку'),
  bilateral: say('prices of bilateral contracts', 'ціни двосторонніх договорів'),
};

/** The series that hold one market's hourly results, and so no other's. */
export const MARKET_OF: Record<string, Market> = {
  'day-ahead': 'day-ahead',
  'imbalance-buy': 'balancing',
  'imbalance-sell': 'balancing',
};

export const marketsIn = (texts: readonly string[]): Market[] =>
  (Object.keys(WORDS) as Market[]).filter((market) => texts.some((text) => WORDS[market].test(fold(text))));

const LABEL = new RegExp(
  Object.values(WORDS)
    .map(({ source }) => source)
    .join('|'),
);
const LAST = /(^| )(останн\S+|последн\S+|last|closing|close|закриття)( |$)/;
const EXTREME = /(^| )(мін|мин|макс|найнижч|найвищ|найменш|найбільш|min|max|low|high)\S*( |$)/;
const NO_PRICE = /обсяг|объем|volume|дата|date|час|time|оновл|updat/;

/** An auction has one price for an hour. Only continuous trading has a lowest, a highest and a last. */
function hasPrice({ others }: Table, pattern: RegExp): boolean {
  return others.some(({ heading }) => pattern.test(fold(heading)) && !NO_PRICE.test(fold(heading)));
}

export const hasPriceRange = (table: Table): boolean => hasPrice(table, EXTREME);

/** The markets that the file names nearest to a column. Its sheets may share one title, so a title says least. */
export function marketsOf(table: Table, column: Column): Market[] {
  const own = marketsIn([column.heading, ...labelsIn(table, LABEL)]);
  if (own.includes('intraday') || (own.length === 0 && hasPrice(table, LAST))) return ['intraday'];
  const beside = marketsIn(table.others.map(({ heading }) => heading)).filter((market) => market !== 'balancing');
  const named = [own, marketsIn([table.sheet.name]), marketsIn([...table.titles, ...footnotesOf(table)]), beside];
  return named.find(({ length }) => length > 0) ?? [];
}

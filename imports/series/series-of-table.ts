import { joined, say } from '../../rules/base/language.ts';
import type { Shape } from '../../rules/formula/series/series.ts';
import type { Context } from '../layout.ts';
import type { Report } from '../report.ts';
import { captionsOf, only } from '../table/captions.ts';
import type { Column } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';
import { hasPriceRange, MARKET_OF, MARKET_PRICES, type Market, marketsIn, marketsOf } from './market.ts';
import { seriesIn, shippedSeries } from './naming.ts';

const PRICE_RANGE = say(
  'A lowest or a highest price suggests the intraday market, so these are not taken for day-ahead prices.',
  'Мінімальна чи максимальна ціна вказує на ВДР, тож ці ціни не взято за ціни РДН.',
);

const pricesOf = (markets: readonly Market[]) =>
  joined(
    markets.map((market) => MARKET_PRICES[market]),
    ', ',
  );

function refuseChoice(markets: readonly Market[], chosen: Market, report: Report): undefined {
  const [found, wanted] = [pricesOf(markets), MARKET_PRICES[chosen]];
  const text = say(
    `The file holds ${found.en}, but the chosen series is for ${wanted.en}. Choose another series. If the file misleads, head its column of prices with the series’ name.`,
    `У файлі — ${found.uk}, а обраний ряд даних містить ${wanted.uk}. Оберіть інший ряд. Якщо файл вводить в оману, назвіть стовпець цін за рядом даних.`,
  );
  return report.fault({}, text, 'series');
}

function noteMarkets(markets: readonly Market[], report: Report): undefined {
  const { en, uk } = pricesOf(markets);
  const text = say(
    `The file points to ${en}, so no series is assumed.`,
    `Файл указує на ${uk}, тож ряд даних треба обрати.`,
  );
  report.note({}, text, 'series');
}

function assumed(series: string | undefined, report: Report): string | undefined {
  const text = say(
    `Nothing in the file names the series, so it is taken for ${series}.`,
    `У файлі не названо ряду даних, тож його взято за «${series}».`,
  );
  if (series) report.note({}, text, 'series');
  return series;
}

/** The series of a column whose heading names none. A file's name is only a hint, so a choice overrules it. */
export function seriesOfTable(table: Table, column: Column, shape: Shape, context: Context, report: Report) {
  const { fileName, choices } = context;
  const markets = marketsOf(table, column);
  const isOf = (named: readonly Market[], series: string) => {
    const own = MARKET_OF[series] ?? only(marketsIn([series]));
    return !own || named.every((market) => market === own);
  };
  const fitting = (texts: string[]) =>
    seriesIn(texts).filter((series) => shippedSeries(series)?.shape === shape && isOf(markets, series));

  const stated = only(fitting(captionsOf(table)));
  if (stated) return stated;
  const chosen = MARKET_OF[choices.series ?? ''];
  if (chosen && markets.length > 0 && !markets.includes(chosen)) return refuseChoice(markets, chosen, report);
  if (choices.series) return choices.series;

  const hints = markets.length > 0 ? markets : marketsIn([fileName]);
  const hinted = fitting([fileName]).filter((series) => isOf(hints, series));
  const namesAnother = seriesIn([fileName]).some((one) => one !== 'day-ahead' && shippedSeries(one)?.shape === shape);
  const series = shape === 'hourly' && hinted.length === 0 && !namesAnother ? 'day-ahead' : only(hinted);
  if (series !== 'day-ahead') return assumed(series, report);
  if (!isOf(hints, series)) return noteMarkets(hints, report);
  if (markets.length > 0 || !hasPriceRange(table)) return assumed(series, report);
  report.note({}, PRICE_RANGE, 'series');
  return undefined;
}

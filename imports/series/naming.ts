import { say } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import { Slug } from '../../rules/base/text.ts';
import SHIPPED from '../../rules/catalog/reference/series.json' with { type: 'json' };
import { SERIES_NAMES } from '../../rules/formula/series/names.ts';
import { fold } from '../table/fold.ts';

const ALSO_CALLED: Record<string, string[]> = {
  'day-ahead': ['РДН', 'DAM', 'на добу наперед'],
  'imbalance-buy': ['negative imbalance', 'негативний небаланс', 'негативного небалансу'],
  'imbalance-sell': ['positive imbalance', 'позитивний небаланс', 'позитивного небалансу'],
  'nbu-rate': ['облікова ставка', 'ставка НБУ'],
  'transmission-tariff': ['тариф на послуги з передачі', 'тарифи на передачу'],
  'distribution-tariff': ['тариф на послуги з розподілу', 'тарифи на розподіл'],
  cpi: ['ІСЦ', 'індекс інфляції'],
};

/** The longest first, so that "purchase price, day-ahead" is not taken for "day-ahead". */
const SPELLINGS = Object.entries(SERIES_NAMES)
  .flatMap(([series, { en, uk }]) =>
    [series, en, uk, ...(ALSO_CALLED[series] ?? [])].map((name) => ({ series, words: fold(name) })),
  )
  .sort((a, b) => b.words.length - a.words.length);

/** Mostly VAT is only a remark on a price: "without VAT", "VAT excluded". */
const withoutRemarks = (words: string): string =>
  /^vat( %| percent| uah|$)/.test(words) ? words : words.replace(/(?<=^| )vat(?! rate)(?= |$)/g, '|');

export const shippedSeries = (name: string | undefined) => SHIPPED.find((series) => series.name === name);

/** The shipped series that these headings or titles mention. */
export function seriesIn(texts: readonly string[]): string[] {
  let rest = texts.map((text) => ` ${withoutRemarks(fold(text))} `).join('|');
  const found = new Set<string>();
  for (const { series, words } of SPELLINGS) {
    if (rest.includes(` ${words} `)) found.add(series);
    rest = rest.replaceAll(` ${words} `, ' | ');
  }
  return [...found];
}

const NO_SERIES = say(
  'must be the name of a series, like transmission-tariff',
  'має бути назвою ряду даних, як-от transmission-tariff',
);

/** A supplier's own series is known only by its slug. */
export function readSeriesName(text: string): Reading {
  const folded = fold(text);
  const value = SPELLINGS.find(({ words }) => words === folded)?.series ?? Slug.safeParse(text.toLowerCase()).data;
  return value ? { value } : { fault: NO_SERIES };
}

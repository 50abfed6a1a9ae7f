import type { Day } from '../../rules/base/days/day.ts';
import { type Uah, uah } from '../../rules/base/money/amounts.ts';
import { anyOf, THEN, word } from './spelling.ts';

/** A day as a payer writes it, who may leave out the year or give little else. It need not be in the calendar. */
export interface StatedDay {
  day?: number;
  month?: number;
  yearOfCentury?: number;
}

export interface StatedSum {
  at: number;
  amount: Uah;
}

const MONTHS = [
  ...['січ(?:ень|н[яі]) январ[ьяе]', 'лют(?:ий|ого|ому) феврал[ьяе]', 'берез(?:ень|н[яі]) март[ае]?'],
  ...['квіт(?:ень|н[яі]) апрел[ьяе]', 'трав(?:ень|н[яі]) ма[йяе]', 'черв(?:ень|н[яі]) июн[ьяе]'],
  ...['лип(?:ень|н[яі]) июл[ьяе]', 'серп(?:ень|н[яі]) август[ае]?', 'верес(?:ень|н[яі]) сентябр[ьяе]'],
  ...['жовт(?:ень|н[яі]) октябр[ьяе]', 'листопад[аі]? ноябр[ьяе]', 'груд(?:ень|н[яі]) декабр[ьяе]'],
];
/** With "бер." for "березня". */
const withShort = (names: string): string => `${names} ${names.replace(/(\p{L}{3})\S*/gu, '$1[а-я]{0,2}\\.')}`;
const MONTH_NAMES = MONTHS.map((names) => new RegExp(anyOf(withShort(names)), 'u'));
export const MONTH = `${word(MONTHS.map(withShort).join(' '))}(?!\\p{L})`;
/** After a day, a month is in the genitive. In "рах. 17 жовтень", 17 is no day. */
const DAY_AND_MONTH = `["«]?\\d{1,2}["»]? ?${MONTH}(?<=[яа.]|го)`;
const YEAR_WORD = `${anyOf('року рік года год р г')}(?!\\p{L})\\.?`;
const IN_DIGITS = String.raw`\d{1,2}[./-]\d{1,2}[./-](?:\d{4}|\d\d)|\d{4}[.-]\d\d[.-]\d\d`;
export const DATE = `(?:${IN_DIGITS}|${DAY_AND_MONTH}(?: ?\\d{4}| \\d\\d(?= ?${YEAR_WORD}))?)(?!\\d)(?: ?${YEAR_WORD})?`;

/** Of text that `DATE` matches, or of "05.12", "12.2025" or "2025". */
export function statedDayOf(text: string): StatedDay {
  const figures = (text.match(/\d+/g) ?? []).map(Number);
  const named = MONTH_NAMES.findIndex((name) => name.test(text)) + 1;
  if (named > 0) figures.splice(1, 0, named);
  if (/^\d{4}/.test(text)) figures.reverse();
  const hasYear = Number(figures.at(-1)) > 999;
  const [day, month, year] = hasYear ? [figures.at(-3), figures.at(-2), figures.at(-1)] : figures;
  return { day, month, yearOfCentury: year === undefined ? undefined : year % 100 };
}

export function isDay(stated: StatedDay, known: Day): boolean {
  const ours = statedDayOf(known);
  return (['day', 'month', 'yearOfCentury'] as const).every((part) => (stated[part] ?? ours[part]) === ours[part]);
}

const HRYVNIAS = `${anyOf('грн гривен[ьи]? грив[еа-я]* uah гр')}(?!\\p{L})`;
const MEASURE = anyOf('коп квт мвт року рік года місяц месяц міс\\. мес\\. квартал');
const UNIT = `(?:%|${HRYVNIAS}|${MEASURE})`;
export const NOT_A_NUMBER = new RegExp(`^(?:\\d+(?:[.,]\\d+)? ?(?:${UNIT}|р(?![\\p{L}/]))|${DAY_AND_MONTH})`, 'u');

const START = '(?<![\\d/#]|# )';
const WHOLE = String.raw`(?:\d{1,3}(?: \d{3}){1,3}|\d{1,12})(?!\d)`;
const KOPECKS = String.raw`[.,]\d\d?(?![.,]?\d)`;
const FIGURE = `${WHOLE}(?:${KOPECKS}|[-=]\\d\\d(?!\\d))?`;
const SUM_WORD = `(?:${word('сум[аіуоые]ю? сумм[аеуыо]й? розмірі размере всього всего разом итого')}[ :=-]*| [=-] ?)`;
const IN_HRYVNIAS = ` ?${HRYVNIAS}\\.?(?: ?\\d\\d? ?коп\\p{L}*)?`;
/** With no word to say so, "18,19" is as likely two numbers. */
const BARE_SUM = `(?!\\d\\d?,(?!00))${WHOLE}(?:[.,]\\d\\d(?![.,]?\\d)|[-=]00(?!\\d))`;
const SUM = new RegExp(
  `${START}(?=\\d)(?:${FIGURE}${IN_HRYVNIAS}|(?<=${SUM_WORD})${FIGURE}|(?<!\\d\\.)${BARE_SUM})`,
  'gu',
);

const COUNTED = anyOf('клас черг поверх этаж етап этап частин часть зон відсот процент шт дні дне кв\\.');
const BEFORE_SUMS = [
  `(?<![\\d/])${DATE}`,
  `(?<!без )${word('пдв ндс')}[ :=(-]*(?:\\d\\d? ?%[ :=)-]*)?(?:(?:[ув] |на )?сум${THEN})?(?:${FIGURE}(?! ?%)(?:${IN_HRYVNIAS})?)?`,
  `${MONTH}(?: ?20\\d\\d(?!\\d)| ?\\d\\d ?${YEAR_WORD})?`,
  `(?<=${word('за від вид от з с по до')} )(?:\\d\\d?[./-](?:20)?\\d\\d|20\\d\\d)(?![\\d/]|,\\d)`,
  `${START}${WHOLE}(?:[.,]\\d+)? ?${anyOf('квт мвт')}`,
].map((pattern) => new RegExp(pattern, 'gu'));
const AFTER_SUMS = [
  String.raw`(?<!\d)(?:\d+(?:\.\d+)+|\d\d?[/-]20\d\d(?!\d))`,
  `${START}(?:\\d+(?:[.,]\\d+)? ?${UNIT}|20\\d\\d ?${YEAR_WORD})`,
  `${START}\\d\\d?(?:-?${anyOf('й ий ій ой го га ша ший гий тя')}(?!\\p{L})| ${COUNTED})`,
  // Codes of payers and sites, and bank accounts.
  String.raw`(?<![\p{L}\d])(?:\p{L}{0,2}\d{8,}|\d\d[zхw][\p{L}\d-]{13})`,
].map((pattern) => new RegExp(pattern, 'gu'));

/** Of the same length, so that all else keeps its place. */
export const blanked = (text: string): string => '~'.repeat(text.length);

function amountOf(sum: string): Uah {
  const [whole = '0', kopecks = '0'] = sum.replace(/(?<=\d) (?=\d)/g, '').match(/\d+/g) ?? [];
  return uah(`${whole}.${sum.includes('коп') ? kopecks.padStart(2, '0') : kopecks}`);
}

/** Blanks out the days, sums, periods and quantities of folded text. VAT is not among the sums. */
export function figuresIn(text: string): { rest: string; sums: StatedSum[] } {
  const without = (from: string, patterns: RegExp[]): string =>
    patterns.reduce((left, pattern) => left.replace(pattern, blanked), from);
  const undated = without(text, BEFORE_SUMS);
  const sums = [...undated.matchAll(SUM)].map(({ index, 0: sum }) => ({ at: index, amount: amountOf(sum) }));
  return { rest: without(undated, [SUM, ...AFTER_SUMS]), sums };
}

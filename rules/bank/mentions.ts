import { folded, keyOf } from './spelling.ts';

/** A place in a payment's purpose that may be the number of an invoice or a contract. */
export interface Mention {
  of: 'invoice' | 'contract';
  /** Each way to read it: "12 Е" may be the number 12 or 12/Е. */
  keys: string[];
  /** The purpose itself says what it is the number of. */
  isExplicit: boolean;
}

const anyOf = (words: string): string => `(?:${folded(words).replaceAll(' ', '|')})`;
const word = (words: string): string => `(?<!\\p{L})${anyOf(words)}`;

const SIGN = `(?:#|${anyOf('номером номер ном no nr n н')}(?!\\p{L}))`;
const DATE = String.raw`\d{1,2}[./-]\d{1,2}[./-](?:\d{4}|\d\d)(?!\d)`;
const DATED = `${anyOf('від вид от')} ?${DATE} ?(?:року|р|г)?[., ]*(?=${SIGN})`;
const GAP = '[ .:-]*';
/** The word, and all that may stand between it and the number. */
const lead = (words: string): RegExp =>
  new RegExp(`(?:${words})(?:(?!\\p{L})|(?=${SIGN}))${GAP}(?:${DATED})?(?:${SIGN}${GAP})*["«“(]?`, 'gu');

const ENDING = '[а-яіє]{0,6}';
const INVOICE_WORD = word(
  `рахун${ENDING} рах р-к р-ку р-ком рах-к рах-ку рах-ком сч[её]т${ENDING} сч invoices? inv rah rakhunok`,
);
const NOT_AN_INVOICE = `(?<!${word(`особов${ENDING} особ ос лиц${ENDING} поточн${ENDING} розрах${ENDING} картков${ENDING}`)}[ ./]*)`;
const INVOICE = lead(`${NOT_AN_INVOICE}${INVOICE_WORD}(?:${GAP}${anyOf(`факт${ENDING} ф`)})?(?: на оплату)?`);
const CONTRACT_WORD = word(`догов${ENDING} дог дог-р дог-ру д-р д-ру контракт${ENDING} contract dog dogovir о/р`);
const PERSONAL_ACCOUNT = `${word(`особов${ENDING} особ ос`)}[ ./]*${INVOICE_WORD}`;
const ITS_SUBJECT = `(?: ${anyOf('про на')})?(?: ${anyOf(`пост[а-я]* електр[а-яі]* ел енерг[а-яі]* споживачу`)}\\.?){0,4}`;
const CONTRACT = lead(`${CONTRACT_WORD}\\.?${ITS_SUBJECT}|${PERSONAL_ACCOUNT}`);
/** "Оплата № 17" may mean either. "Магазин № 17" means neither. */
const EITHER = new RegExp(
  `(?:^|${word(`[а-я]{0,6}плата згідно зг з за по акт${ENDING} [а-я]{0,7}енерг[а-яі]* е/е ел/ен`)})[ .,]*(?:${SIGN}${GAP})+`,
  'gu',
);

const MONTH = anyOf('січ лют берез квіт трав черв лип серп верес жовт листоп груд');
const UNIT = `(?:%|${anyOf('грн грив uah коп квт мвт року рік')}|р(?!\\p{L}))`;
const NOT_A_NUMBER = new RegExp(`^(?:\\d+(?:[.,]\\d+)? ?${UNIT}|\\d{1,2} ${MONTH}\\p{L}*(?:ня|го|да)(?!\\p{L}))`, 'u');
/** Payers leave out spaces to fit a bank's form. */
const RUN_ON = new RegExp(`(?<=\\d)(?=${anyOf('від за от дог рах без')})`, 'gu');
const VAT = /(?<![\p{L}/-])(?:[ув] ?т\.? ?ч|[ув] тому|з пдв)/gu;
const JOINED = /^(?:[\p{L}\d]|\.\d|[-_][\p{L}\d]| ?[/\\] ?[\p{L}\d]| - ?\d+(?![\d.,]| \d))/u;
const NEXT_IN_LIST = new RegExp(
  `^[^ ,;+]+(?: ${anyOf('від вид от')} ?${DATE} ?(?:р\\.?)?)?(?: ?[,;+] ?| ${anyOf('та і й и')} | (?=${SIGN}))(?:${SIGN}${GAP})*`,
  'u',
);
const SUM_OR_DATE = /^\d+(?: \d{3})*(?:\.\d|,\d\d(?![\d]|,\d))/;
const THOUSANDS = /^\d{1,3} \d{3}(?!\d)/;

const LONGEST_NUMBER = 70;

/** The keys of all beginnings of the text that could be a whole number. In "12/3", "12" is not one. */
function keysAt(text: string): string[] {
  if (NOT_A_NUMBER.test(text)) return [];
  const [stretch = ''] = text.slice(0, LONGEST_NUMBER).split(/[,;]/);
  return [...stretch.matchAll(/\p{L}+|\d+/gu)]
    .map(({ index, 0: run }) => index + run.length)
    .filter((end) => !JOINED.test(text.slice(end)))
    .map((end) => keyOf(text.slice(0, end)));
}

/** The text from each number of a list such as "17, 18 та № 19". */
function listAt(text: string): string[] {
  const rest = text.replace(NEXT_IN_LIST, '');
  const goesOn = rest !== text && /^\p{L}{0,3}-?\d/u.test(rest) && !SUM_OR_DATE.test(rest);
  return [text, ...(goesOn ? listAt(rest) : [])];
}

export function mentionsIn(purpose: string): Mention[] {
  const text = folded(purpose).trim().replace(RUN_ON, ' ').replace(VAT, ';');
  const after = (pattern: RegExp, of: Mention['of'], isExplicit: boolean): Mention[] =>
    [...text.matchAll(pattern)]
      .flatMap(({ index, 0: words }) => listAt(text.slice(index + words.length)))
      .map((rest) => ({ of, keys: keysAt(rest), isExplicit: isExplicit && !THOUSANDS.test(rest) }));
  // With no word before it, only the likes of "12/Е" or "Е-12" stand out from dates, sums and "2025р".
  const bare = (text.match(/[\p{L}\d]+(?:[-/\\_][\p{L}\d]+)*/gu) ?? [])
    .filter((one) => /\d/.test(one) && /\p{L}/u.test(one) && !/^\d+\p{L}+$/u.test(one))
    .map((one) => [keyOf(one.replace(/^nо?(?=\d)/, ''))]);
  return [
    ...after(INVOICE, 'invoice', true),
    ...after(CONTRACT, 'contract', true),
    ...(['invoice', 'contract'] as const).flatMap((of) => [
      ...after(EITHER, of, false),
      ...bare.map((keys) => ({ of, keys, isExplicit: false })),
    ]),
  ].filter(({ keys }) => keys.length > 0);
}

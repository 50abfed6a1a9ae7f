import { folded } from './spelling.ts';

/** Patterns here are for folded text, so their words are folded too. */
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
  `рахун${ENDING} рах р/ф р-ф р-к р-ку р-ком рах-к рах-ку рах-ком сч[её]т${ENDING} сч invoices? inv rah rakhunok`,
);
const NOT_AN_INVOICE = `(?<!${word(`особов${ENDING} особ ос лиц${ENDING} поточн${ENDING} розрах${ENDING} картков${ENDING}`)}[ ./]*)`;
export const INVOICE = lead(
  `${NOT_AN_INVOICE}${INVOICE_WORD}(?:[ ./:-]*${anyOf(`факт${ENDING} ф`)})?(?:\\.? на оплату)?`,
);
const CONTRACT_WORD = word(
  `догов${ENDING} угод[аиіо]ю? дог дог-р дог-ру д-р д-ру контракт${ENDING} contract dog dogovir о/р`,
);
const PERSONAL_ACCOUNT = `${word(`особов${ENDING} особ ос`)}[ ./]*${INVOICE_WORD}`;
const SUBJECT_WORD = anyOf('пост[а-я]* купівлі-продажу електр[а-яі]* ел енерг[а-яі]* ен споживачу');
const ITS_SUBJECT = `(?: ${anyOf('про на')})?(?:(?: |(?<=\\.))${SUBJECT_WORD}\\.?){0,4}`;
export const CONTRACT = lead(`${CONTRACT_WORD}\\.?${ITS_SUBJECT}|${PERSONAL_ACCOUNT}`);
/** "Оплата № 17" may mean either. "Магазин № 17" means neither. */
export const EITHER = new RegExp(
  `(?:^|${word(`[а-я]{0,6}плата згідно зг з за по акт${ENDING} [а-я]{0,7}енерг[а-яі]* е/е ел/ен`)})[ .,]*(?:${SIGN}${GAP})+`,
  'gu',
);

const MONTH = anyOf('січ лют берез квіт трав черв лип серп верес жовт листоп груд');
const UNIT = `(?:%|${anyOf('грн грив uah коп квт мвт року рік місяц міс\\. квартал')}|р(?!\\p{L}))`;
export const NOT_A_NUMBER = new RegExp(
  `^(?:\\d+(?:[.,]\\d+)? ?${UNIT}|\\d{1,2} ${MONTH}\\p{L}*(?:ня|го|да)(?!\\p{L}))`,
  'u',
);
/** Payers leave out spaces to fit a bank's form. */
export const RUN_ON = new RegExp(`(?<=\\d)(?=${anyOf('від за от дог рах без')})`, 'gu');
/** Its first letter must not pass for the end of a number, as in "12 в т.ч.". */
export const VAT = /(?<![\p{L}/-])(?:[ув] ?т\.? ?ч|[ув] тому|з пдв)/gu;
/** What follows shows that the number has not ended. */
export const JOINED = /^(?:[\p{L}\d]|\.\d|[-_][\p{L}\d]| ?[/\\] ?[\p{L}\d]| - ?\d+(?![\d.,]| \d))/u;
export const NEXT_IN_LIST = new RegExp(
  `^[^ ,;+\\d]*\\d[^ ,;+]*(?: ${anyOf('від вид от')} ?${DATE} ?(?:р\\.?)?)?(?: ?[,;+] ?| ${anyOf('та і й и')} | (?=${SIGN}|\\d))(?:${SIGN}${GAP})*`,
  'u',
);
export const SUM_OR_DATE = /^\d+(?: \d{3})*(?:\.\d|,\d\d(?![\d]|,\d))/;
/** "1 234" may be one number or two. */
export const THOUSANDS = /^\d{1,3} \d{3}(?!\d)/;

const wholeWord = (words: string): string => `(?<![-/])${word(words)}(?![-/\\p{L}])`;
/** A consumer may also be the supplier's tenant, lender or seller, or buy its gas. */
export const OTHER_BUSINESS = new RegExp(
  `${word('поверн поворотн безповоротн возврат помилков ошибочн позик депозит')}|${wholeWord('фіндопомог[аи] допомог[аи] [оа]ренд[аиуы] орендн[аоу]і? газу?')}`,
  'u',
);
export const SANCTIONS = new RegExp(`${word('штраф санкці неустойк інфляці')}|${wholeWord('пен[яіюи] річних')}`, 'u');
/** "За ТОВ «Млин»", with the name that follows. */
export const ON_BEHALF = new RegExp(
  `${word('за')} ${anyOf('тов тзов пп фоп прат пат ат кп дп осбб ооо гр')}(?!\\p{L})(.*)`,
  'u',
);

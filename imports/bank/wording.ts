import { DATE, MONTH } from './figures.ts';
import { anyOf, THEN, word } from './spelling.ts';

const SIGN = `(?:#|${anyOf('номером номер ном no nr n н')}(?!\\p{L}))`;
const OF_DAY = `${anyOf('від вид от')}[ .]?`;
const GAP = '[ .:-]*';
/** The word, and all that may stand between it and the number. */
const lead = (words: string): RegExp =>
  new RegExp(
    `(?:${words})(?:(?!\\p{L})|(?=${SIGN}))${GAP}(?:${OF_DAY}(?<dated>${DATE})[., ]*(?=${SIGN}))?(?:${SIGN}${GAP})*["«“(]?`,
    'gu',
  );

const ENDING = '[а-яієы]{0,6}';
const ACCOUNT = `рахун${ENDING} р(?:ах)?-к[а-яі]{0,3} рах сч[её]т${ENDING} сч`;
/** In "Іваненко О.Л. рах. 17" the letters are initials. */
const PERSONAL = `(?:${word(`особов${ENDING} особ особист${ENDING} ос лиц${ENDING} абон${ENDING}`)}[ ./\\\\-]*|${word('о л')} ?[/\\\\-] ?|(?<!\\p{L}\\. ?)${word('о л')}[. ]*)`;
const AT_BANK = `(?:${word(`поточн${ENDING} розрах${ENDING} картков${ENDING} транзитн${ENDING} расч${ENDING} текущ${ENDING}`)}[ ./]*|${word('р п т к')}[/\\\\])`;
const INVOICE_WORD = word(`${ACCOUNT} р/ф р-ф с/ф invoices? inv rah rakhunok`);
export const INVOICE = lead(
  `(?=${INVOICE_WORD})(?<!${PERSONAL}|${AT_BANK})${INVOICE_WORD}(?:[ ./:-]*${anyOf(`факт${ENDING} ф`)})?(?:\\.? на оплату)?`,
);
const CONTRACT_WORD = word(
  `догов${ENDING} угод[аиіо][юхм]? д(?:ог)?-р[а-яі]{0,3} дог контракт${ENDING} contract dog dogovir`,
);
const SUBJECT_WORD = anyOf('пост[а-я]* купівлі-продажу [еэ]лектр[а-яі]* [еэ]л [еэ]нерг[а-яі]* [еэ]н споживачу');
const ITS_SUBJECT = `(?: ${anyOf('про на о')})?(?:(?: |(?<=\\.))${SUBJECT_WORD}\\.?){0,4}`;
export const CONTRACT = lead(`${CONTRACT_WORD}\\.?${ITS_SUBJECT}`);
export const PERSONAL_ACCOUNT = lead(`${PERSONAL}${anyOf(ACCOUNT)}|${word('о/р л/с о\\\\р л\\\\с лс')}`);
/** "Оплата № 17" may mean either. "Магазин № 17" means neither. */
export const EITHER = new RegExp(
  `(?:^|${word(`[а-я]{0,6}плата згідно согласно зг з за по акт${ENDING} [а-яэ]{0,7}[еэ]нерг[а-яі]* е/е ел/ен`)})[ .,]*(?:${SIGN}${GAP})+`,
  'gu',
);

/** Digits and letters with nothing but joints between them. */
export const TOKEN = String.raw`[\p{L}\d]+(?:[-/\\_][\p{L}\d]+)*`;
const ITS_NUMBER = `${GAP}(?:${OF_DAY}${DATE}[., ]*)?(?:${SIGN}${GAP})*\\d[\\p{L}\\d/-]*`;
const ADDENDUM = `${word('додат[а-яі]* дод доп дополн[а-яы]* д/')}[ ./-]*${anyOf('уг согл догов дог')}\\p{L}*`;
const NUMBERED = word('д/у д/с ду додат(?:ок|ку|ком|ка) приложени[еяю] специфікаці[яію]');
const PLACE = word(
  'буд будинок дом кв квартира корп оф офіс (?:магазин[ау]?|школ[аиы])(?=.?[#n]) лічильник[ау]? сч[её]тчик[ау]? кекв кпкв',
);
const STREET = `${word('вул вулиця ул улица просп проспект пр-т пров провулок пер бульв бульвар шосе адрес[а-я]*')}(?!\\p{L})`;
/** Numbers that are plainly of something else: an addendum, a house, a meter. */
export const OTHER_NUMBER = new RegExp(
  `${ADDENDUM}(?:${ITS_NUMBER})?|(?:${NUMBERED}|${PLACE})${ITS_NUMBER}|${STREET}(?:(?!${INVOICE_WORD}|${CONTRACT_WORD}|${PERSONAL}[рс]| ${anyOf('та і и й')} )[^\\d#;]){1,30}\\d[\\p{L}\\d/-]*`,
  'gu',
);

/** Payers leave out spaces to fit a bank's form. */
export const RUN_ON = new RegExp(
  `(?<=\\d)(?=${anyOf('від за от дог рах без')}|та(?!\\p{L}))|(?<=(?<!\\p{L})та)(?=\\d|n)`,
  'gu',
);
/** A day such as "від 05 12 2025" or "від 051225", in its three parts. */
export const UNDOTTED_DAY = new RegExp(`(?<=${OF_DAY})([0-3]\\d)([ ,]?)([01]\\d)\\2((?:20)?\\d\\d)(?!\\d)`, 'gu');
/** The dash of "21-3000,00" is no part of the number. */
export const DASH_BEFORE_SUM = /(?<=\d|\/\p{L}) ?- ?(?=[1-9](?:\d{2,}|\d? \d{3})(?:[.,]\d\d(?![.,]?\d)| ?грн))/gu;
/** Its first letter must not pass for the end of a number, as in "12 в т.ч.". */
export const VAT =
  /(?<![\p{L}/-])(?:[ув] ?т\.? ?ч|[ув] тому?(?!\p{L})|[зс] (?:пдв|ндс)(?= \d+ \p{L})|[зс](?= пдв| ндс))/gu;
/** What follows shows that the number has not ended. */
export const JOINED = /^(?:[\p{L}\d]|\.\d|[-_][\p{L}\d]| ?[/\\] ?[\p{L}\d]| - ?\d+(?![\d.,]| \d))/u;
/** "1 234" may be one number or two. */
export const THOUSANDS = /^\d{1,3} \d{3}(?!\d)/;

const AND = `${word('та і й и також также плюс')}(?!\\p{L})`;
const UNDER = `(?:${anyOf('за по до к згідно согласно зг')}[ .]+)?`;
/** How the text between two numbers of one list ends. After another's number (^), a bare comma may go on from that. */
export const NEXT_IN_LIST = new RegExp(
  `(?:(?:(?<!\\^)[,+]|${AND}|,(?= ?${SIGN})) ?${UNDER}(?:${SIGN}${GAP})*|(?:^|[~;])[ .)]*${UNDER}(?:${SIGN}${GAP})+)$`,
  'u',
);
/** Budget codes and the like stand so too. */
export const PERHAPS_NEXT = /^ $|; ?$/;
/** All that stands between an invoice and its contract, as in "№ 25 по дог. 102". */
export const BELONGS_TO = new RegExp(`^(?: |~|${OF_DAY})*${UNDER}$`, 'u');

const DOCUMENT = anyOf('період период акт дог угод лист письм наклад заяв замовл заказ');
const FOR_WHAT = `${word('за')} (?!${DOCUMENT})\\p{L}+(?!\\p{L})|[ (]|,(?! ?\\d)|${word('за на')} |${MONTH}|сум\\p{L}*|${SUBJECT_WORD}\\.?|грн\\.?|[рг]\\.?|року|\\d+(?:[.,]\\d+)?(?![\\d])`;
/** What follows a number and gives its day. The first day of a period is not that. */
export const ITS_DAY = new RegExp(
  `^["»”)]?(?: (?=${DATE}(?![ .рг]*(?:-|по|до) ?${DATE}))|(?:${FOR_WHAT}){0,16}?(?:${OF_DAY}|дата${THEN}))(?<dated>${DATE}|\\d\\d?\\.\\d\\d(?![.\\d]\\d)|(?:\\d\\d?\\.)?20\\d\\d(?!\\d))`,
  'u',
);

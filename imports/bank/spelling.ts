const [LATIN, CYRILLIC] = ['abcehikmoptxyї', 'авсенікмортхуі'];
const LOOK_ALIKE = new RegExp(`[${LATIN}]`, 'g');

/** One spelling for all that looks the same. Banks write і as a Latin i, and payers type in either alphabet. */
export function folded(text: string): string {
  return text
    .replace(/N[°º]|[№#]/gi, '#')
    .normalize('NFKC')
    .toLowerCase()
    .replace(LOOK_ALIKE, (letter) => CYRILLIC.charAt(LATIN.indexOf(letter)))
    .replace(/\p{Pd}|−/gu, '-')
    .replace(/[\p{Cf}'’ʼ`]/gu, '')
    .replace(/\s+/g, ' ');
}

/** The runs of letters and of digits, without leading zeros: "№ 007/E" and "7-е" have one key, and "1/23" and "12/3" two. */
export function keyOf(text: string): string {
  const runs = folded(text).match(/\p{L}+|\d+/gu) ?? [];
  return runs.map((run) => run.replace(/^0+(?=\d)/, '')).join(' ');
}

const LEGAL_FORMS = new Set(
  keyOf('ТОВ ТзОВ ПП ФОП ФО П АТ ПАТ ПрАТ КП ДП товариство з обмеженою відповідальністю').split(' '),
);

export const nameKeyOf = (name: string): string =>
  keyOf(name)
    .split(' ')
    .filter((word) => !LEGAL_FORMS.has(word))
    .join(' ');

/** Patterns are for folded text, so their words are folded too. That leaves no room for escapes such as \p{L}. */
export const anyOf = (words: string): string => `(?:${folded(words).replaceAll(' ', '|')})`;
export const word = (words: string): string => `(?<!\\p{L})${anyOf(words)}`;
export const wholeWord = (words: string): string => `(?<![-/])${word(words)}(?![-/\\p{L}])`;
/** The rest of a word, and what parts it from the next. */
export const THEN = String.raw`\p{L}*[ ./-]*`;

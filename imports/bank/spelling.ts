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

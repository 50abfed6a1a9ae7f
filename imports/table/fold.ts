const LATIN = 'aceiopxykmthbï';
const CYRILLIC = 'асеіорхукмтнвї';

const inCyrillic = (word: string): string =>
  /\p{sc=Cyrillic}/u.test(word) ? word.replace(/[a-zï]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter) : word;

/**
 * A heading as patterns see it: lower-case words and numbers between single spaces, with `%` and `№` as words and no
 * apostrophes. A Latin letter in a Cyrillic word becomes its twin. `Цiна, грн/МВт·год` is `ціна грн мвт год`.
 */
export function fold(text: string): string {
  const words = text
    .slice(0, 300)
    .toLowerCase()
    .replace(/['’ʼ`]/g, '')
    .match(/\p{L}+|\d+|[%№]/gu);
  return words?.map(inCyrillic).join(' ') ?? '';
}

import { isEic } from '../identifiers.ts';
import { say } from '../language.ts';
import type { Reading } from './number.ts';

const NOT_A_CODE = say(
  'must be a ЄДРПОУ code of 8 digits or a tax number of 10',
  'має бути кодом ЄДРПОУ з 8 цифр або РНОКПП із 10',
);
const NOT_AN_EIC = say(
  'is not an EIC of 16 characters with the right check character: look for a typing mistake',
  'не є EIC-кодом із 16 символів із правильним контрольним символом: перевірте, чи немає описки',
);

const [CYRILLIC, LATIN] = ['АВСЕНІКМОРТХУ', 'ABCEHIKMOPTXY'];

/** A spreadsheet drops leading zeros. Nine digits stay nine: that is the number of a passport. */
export function readCode(typed: string): Reading {
  const [, digits] = /^'?(\d{1,10})(?:[.,]0+)?$/.exec(typed.replace(/\s/g, '')) ?? [];
  return digits ? { value: digits.padStart(8, '0') } : { fault: NOT_A_CODE };
}

/** A Cyrillic letter is taken for the Latin one that it looks like, since the check character proves the guess. */
export function readEic(typed: string): Reading {
  const value = typed
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/[А-ЯІ]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
  return isEic(value) ? { value } : { fault: NOT_AN_EIC };
}

export function readYesNo(typed: string): Reading<boolean> {
  const text = typed.trim().toLowerCase();
  if (/^(yes|y|true|так|т|[іi]стина|да|1|\+)$/.test(text)) return { value: true };
  if (/^(no|n|false|н[іi]|н|хибн[іi]сть|нет|0)$/.test(text)) return { value: false };
  return { fault: say('must be yes or no', 'має бути «так» або «ні»') };
}

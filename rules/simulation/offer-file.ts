import { type Phrase, say } from '../base/language.ts';
import { Refusal } from '../base/refusal.ts';

const refused = (text: Phrase): Refusal => new Refusal('invalid', text);

/** JSON starts with an ASCII character, so UTF-16 shows by its zero byte even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function textOf(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw refused(
      encoding === 'utf-8'
        ? say(
            'The file is not in UTF-8, and may be in Windows-1251: save it as UTF-8.',
            'Файл не в кодуванні UTF-8, а, можливо, у Windows-1251: збережіть його як UTF-8.',
          )
        : say('The file is not whole UTF-16: save it as UTF-8.', 'Файл UTF-16 пошкоджено: збережіть його як UTF-8.'),
    );
  }
}

/** Whether the text is JSON as far as it goes, by the wording of V8's errors. */
function canGoOn(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const position = /in JSON at position (\d+)/.exec(String(error))?.[1];
    return String(error).includes('Unexpected end') || Number(position) >= text.length;
  }
}

/** V8 gives no position for an unexpected token, so it is found as the end of the longest sound beginning. */
function placeOfFault(text: string): Phrase {
  const isV8 = canGoOn('{"');
  if (!isV8) return say('', '');
  let [sound, unsound] = [0, text.length + 1];
  while (unsound - sound > 1) {
    const middle = Math.floor((sound + unsound) / 2);
    if (canGoOn(text.slice(0, middle))) sound = middle;
    else unsound = middle;
  }
  const lines = text.slice(0, sound).split(/\r\n|\r|\n/);
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return say(` at line ${lines.length}, column ${column}`, ` (рядок ${lines.length}, позиція ${column})`);
}

function parsed(text: string): unknown {
  if (!text.trim()) throw refused(say('The file is empty.', 'Файл порожній.'));
  try {
    return JSON.parse(text);
  } catch {
    const place = placeOfFault(text);
    throw refused(
      say(
        `The file is not valid JSON${place.en}: check its quotes, commas and brackets.`,
        `Файл не є правильним JSON${place.uk}: перевірте лапки, коми й дужки.`,
      ),
    );
  }
}

/** The document in a saved file, not yet checked as an offer. Throws a `Refusal` that names the cause. */
export function readOfferFile(bytes: Uint8Array): object {
  const document = parsed(textOf(bytes));
  if (typeof document === 'object' && document !== null && !Array.isArray(document)) return document;
  throw refused(
    say(
      'The file does not hold an offer, which is one JSON object.',
      'У файлі не пропозиція: очікується один об’єкт JSON.',
    ),
  );
}

import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import { Unreadable } from '../unreadable.ts';

type Encoding = NonNullable<Choices['encoding']>;

const MARKS: [Encoding, string][] = [
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
];

/** In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4, which no other text has. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const head = bytes.subarray(0, 2000);
  const share = (parity: number) =>
    head.filter((byte, index) => index % 2 === parity && (byte === 0 || byte === 4)).length / (head.length / 2);
  if (share(1) > 0.7) return 'utf-16le';
  return share(0) > 0.7 ? 'utf-16be' : undefined;
}

/** Windows-1251 all but never forms UTF-8's pairs of Cyrillic bytes thrice running, so such a file is damaged UTF-8. */
const hasUtf8Words = (bytes: Buffer): boolean => /(?:[\xd0\xd1][\x80-\xbf]){3}/.test(bytes.toString('latin1'));

function encodingOf(bytes: Buffer, chosen: Encoding | undefined): Encoding {
  const start = bytes.toString('hex', 0, 3);
  const evident =
    MARKS.find(([, mark]) => start.startsWith(mark))?.[0] ??
    unmarkedUtf16(bytes) ??
    (hasUtf8Words(bytes) ? 'utf-8' : undefined);
  if (evident && chosen && evident !== chosen) {
    throw new Unreadable(
      say(`The file is in ${evident}, but ${chosen} was chosen.`, `Файл має кодування ${evident}, а обрано ${chosen}.`),
      { asks: 'encoding' },
    );
  }
  return evident ?? chosen ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1251');
}

/** DOS keeps most Cyrillic letters where Windows has signs. Its Ukrainian page differs from 866 in і and its neighbours. */
function dosPageOf(bytes: Buffer): 'cp866' | 'cp1125' | undefined {
  const high = bytes.subarray(0, 1_000_000).filter((byte) => byte >= 0x80);
  if (3 * high.filter((byte) => byte < 0xb0).length <= high.length) return undefined;
  return high.some((byte) => byte >= 0xf6 && byte <= 0xf9) ? 'cp1125' : 'cp866';
}

/** For the formats that DOS programs still write. `whole` settles the encoding of its parts. */
export function decodeOld(whole: Buffer, chosen?: Encoding): (part: Buffer) => string {
  const encoding = chosen ?? (hasUtf8Words(whole) && isUtf8(whole) ? 'utf-8' : (dosPageOf(whole) ?? 'windows-1251'));
  return (part) => iconv.decode(part, encoding);
}

export function decode(bytes: Buffer, chosen?: Encoding): string {
  const encoding = encodingOf(bytes, chosen);
  const isExchangeFile = encoding === 'windows-1251' && bytes.toString('latin1', 0, 20) === '1CClientBankExchange';
  // Old programs end a text with Ctrl-Z.
  const decoded = isExchangeFile ? decodeOld(bytes, chosen)(bytes) : iconv.decode(bytes, encoding);
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  const isCut = encoding.startsWith('utf-16') && bytes.length % 2 === 1;
  const at = isCut ? text.length : text.search(/[^\t-\r -\ufffc]/);
  if (at < 0) return text;
  throw new Unreadable(
    say(
      `This is not ${encoding} text: the file is damaged, or is not CSV, XLSX or XLS. Save it again as one of those.`,
      `Це не текст у кодуванні ${encoding}: файл пошкоджений або не є CSV, XLSX чи XLS. Збережіть його в одному з цих форматів.`,
    ),
    { row: (text.slice(0, at).match(/\r\n|\r|\n/g)?.length ?? 0) + 1, ...(chosen && { asks: 'encoding' }) },
  );
}

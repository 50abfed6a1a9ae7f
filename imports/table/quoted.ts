import { joined, type Phrase, say } from '../../rules/base/language.ts';

const [MOST_CHARACTERS, MOST_LISTED] = [60, 12];

/** A file's own text, short and fit to stand in a message. */
export function quoted(text: string): Phrase {
  const cut = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  const shown = cut.replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, ' ');
  return say(`“${shown}”`, `«${shown}»`);
}

export function listed(texts: readonly string[]): Phrase {
  const more = texts.length > MOST_LISTED ? [say('…', '…')] : [];
  return joined([...texts.slice(0, MOST_LISTED).map(quoted), ...more], ', ');
}

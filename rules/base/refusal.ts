import { type Phrase, say } from './language.ts';

/** `invalid` is wrong in itself or breaks a limit; `conflict` comes at the wrong time or clashes with what is stored. */
export type RefusalKind = 'invalid' | 'conflict' | 'not-found' | 'unauthenticated' | 'forbidden' | 'throttled';

/** A request that is turned down. Its text says what is wrong and what to do, and its field where. */
export class Refusal extends Error {
  readonly kind: RefusalKind;
  readonly text: Phrase;
  readonly field: string | undefined;

  constructor(kind: RefusalKind, text: Phrase, field?: string) {
    super(field ? `${field}: ${text.en}` : text.en);
    this.kind = kind;
    this.text = text;
    this.field = field;
  }
}

/** A phrase, or its English and Ukrainian. */
type Text = [phrase: Phrase] | [en: string, uk: string];
const asPhrase = (text: Text): Phrase => (text.length === 1 ? text[0] : say(...text));

export const invalid = (field: string, ...text: Text): Refusal => new Refusal('invalid', asPhrase(text), field);
export const notFound = (...text: Text): Refusal => new Refusal('not-found', asPhrase(text));

export function conflict(text: Phrase, field?: string): Refusal;
export function conflict(en: string, uk: string, field?: string): Refusal;
export function conflict(text: Phrase | string, second?: string, field?: string): Refusal {
  if (typeof text !== 'string') return new Refusal('conflict', text, second);
  return new Refusal('conflict', say(text, second ?? text), field);
}

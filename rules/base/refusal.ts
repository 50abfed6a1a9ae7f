import type { Phrase } from './language.ts';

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

export const invalid = (field: string, text: Phrase): Refusal => new Refusal('invalid', text, field);
export const conflict = (text: Phrase, field?: string): Refusal => new Refusal('conflict', text, field);
export const notFound = (text: Phrase): Refusal => new Refusal('not-found', text);

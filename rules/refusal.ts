/** `invalid` is wrong in itself or breaks a limit; `conflict` comes at the wrong time or clashes with what is stored. */
export type RefusalKind = 'invalid' | 'conflict' | 'not-found';

/** A request that is turned down. Its message says what is wrong, where, and what to do. */
export class Refusal extends Error {
  readonly kind: RefusalKind;
  readonly field: string | undefined;

  constructor(kind: RefusalKind, message: string, field?: string) {
    super(field ? `${field}: ${message}` : message);
    this.kind = kind;
    this.field = field;
  }
}

export const invalid = (field: string, message: string): Refusal => new Refusal('invalid', message, field);
export const conflict = (message: string, field?: string): Refusal => new Refusal('conflict', message, field);
export const notFound = (message: string): Refusal => new Refusal('not-found', message);

import { z } from 'zod';

/** PostgreSQL stores neither NUL nor half of a surrogate pair, and the other control characters mean nothing in text. */
const UNSTORABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}]/u;

export const text = (maxLength: number) =>
  z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(maxLength, `must be at most ${maxLength} characters long`)
    .refine((value) => !UNSTORABLE.test(value), 'must not hold control characters');

export const line = (maxLength: number) =>
  text(maxLength).refine((value) => !/[\n\r]/.test(value), 'must be a single line');

export const Reason = text(2000);

export const Slug = z
  .string()
  .max(60)
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'must be lower-case Latin letters, digits and hyphens, like "day-ahead"');

/** What a formula or a condition calls a figure. */
export const Name = z
  .string()
  .max(60)
  .regex(/^[a-z][a-zA-Z0-9]*$/, 'must be Latin letters and digits that start in lower case, like "marginPercent"')
  .refine((name) => !(name in Object.prototype), 'is a reserved word: choose another name');

export const Id = z.uuid('must be an id that Strum gave out, in the form of a UUID').toLowerCase();

export const Bilingual = z.strictObject({ uk: text(2000), en: text(2000) });
export type Bilingual = z.infer<typeof Bilingual>;

/** Writes a path into a document as people read it: `sites[0].eic`. */
export function fieldPath(path: readonly PropertyKey[]): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

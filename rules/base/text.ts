import { z } from 'zod';
import { fault } from './language.ts';

/** PostgreSQL stores neither NUL nor half of a surrogate pair, and the other control characters mean nothing in text. */
const UNSTORABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}]/u;

export const text = (maxLength: number) =>
  z
    .string()
    .trim()
    .min(1, fault('must not be empty', 'не може бути порожнім'))
    .max(
      maxLength,
      fault(`must be at most ${maxLength} characters long`, `кількість символів має бути не більшою за ${maxLength}`),
    )
    .refine(
      (value) => !UNSTORABLE.test(value),
      fault('must not hold control characters', 'не може містити керівних символів'),
    );

export const line = (maxLength: number) =>
  text(maxLength).refine((value) => !/[\n\r]/.test(value), fault('must be a single line', 'має бути одним рядком'));

export const Reason = text(2000);

export const Slug = z
  .string()
  .max(60)
  .regex(
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    fault(
      'must be lower-case Latin letters, digits and hyphens, like "day-ahead"',
      'має складатися з малих латинських літер, цифр і дефісів, як-от «day-ahead»',
    ),
  );

/** What a formula or a condition calls a figure. */
export const Name = z
  .string()
  .max(60)
  .regex(
    /^[a-z][a-zA-Z0-9]*$/,
    fault(
      'must be Latin letters and digits that start in lower case, like "marginPercent"',
      'має складатися з латинських літер і цифр та починатися з малої літери, як-от «marginPercent»',
    ),
  )
  .refine(
    (name) => !(name in Object.prototype),
    fault('is a reserved word: choose another name', 'це зарезервоване слово: оберіть іншу назву'),
  );

export const Id = z
  .uuid(
    fault(
      'must be an id that Strum gave out, in the form of a UUID',
      'має бути ідентифікатором у форматі UUID, який видав Strum',
    ),
  )
  .toLowerCase();

export const Bilingual = z.strictObject({ uk: text(2000), en: text(2000) });
export type Bilingual = z.infer<typeof Bilingual>;

/** A phrase in a reply, of any length. */
export const Words = z.object({ uk: z.string(), en: z.string() });

/** Writes a path into a document as people read it: `sites[0].eic`. */
export function fieldPath(path: readonly PropertyKey[]): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

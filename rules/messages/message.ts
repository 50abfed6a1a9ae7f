import type { Phrase } from '../language.ts';

type Row = Record<string, string | number>;
export type Detail = string | number | null | Phrase | string[] | Phrase[] | Row[];
export type Details = Record<string, Detail>;

/** A message to the consumer or to the staff. One with the same key is stored only once. */
export interface Notification {
  kind: string;
  key: string;
  details: Details;
}

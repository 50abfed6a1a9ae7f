import type { Phrase } from '../language.ts';
import type { ChoiceName } from './choices.ts';

/** Where in a file something is, as a spreadsheet shows it: rows from 1, columns by letter. */
export interface Place {
  row?: number;
  column?: string;
}

export interface Fault extends Place {
  /** The cause and the remedy, without the place. */
  text: Phrase;
  /** The choice that would settle it. */
  asks?: ChoiceName;
}

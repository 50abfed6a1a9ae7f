import type { Phrase } from '../../rules/base/language.ts';
import type { Content } from './content.ts';
import type { Fault } from './finding.ts';
import type { Sample } from './statement.ts';

export interface Understood<Kind extends Content = Content> {
  content: Kind;
  /** The layout that was recognised, such as "Privat24 statement". */
  layout: Phrase;
  /** What was assumed or left out, each with the choice that would change it. */
  notes: Fault[];
  faults?: undefined;
  sample?: Sample;
}

export interface Refused {
  content?: undefined;
  layout?: Phrase;
  /** The first hundred. */
  faults: Fault[];
  faultCount: number;
  /** The headings of a table that was not recognised, to choose a statement's columns from. */
  headings?: string[];
  sample?: Sample;
}

export type FileReading = Understood | Refused;

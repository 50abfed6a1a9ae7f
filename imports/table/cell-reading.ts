import type { ChoiceName } from '../../rules/imports/choices.ts';
import type { Phrase } from '../../rules/language.ts';
import type { Reading } from '../../rules/typed/number.ts';

/** A fault's words go on from the cell's text: “abc” must be a number. */
export type CellReading<Value> = Reading<Value> & { asks?: ChoiceName; note?: Phrase };

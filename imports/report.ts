import type { ChoiceName } from '../rules/imports/choices.ts';
import type { Fault, Place } from '../rules/imports/fault.ts';
import { LIMITS } from '../rules/imports/limits.ts';
import type { Phrase } from '../rules/language.ts';

/** Collects what a layout finds wrong, so that one refusal tells all of it. One fault refuses the file. */
export class Report {
  readonly faults: Fault[] = [];
  readonly notes: Fault[] = [];
  faultCount = 0;

  /** Gives `undefined`, so that a reader can return it in place of a value. */
  fault(place: Place, text: Phrase, asks?: ChoiceName): undefined {
    if (this.faultCount++ < LIMITS.faultsShown) this.faults.push({ ...place, text, ...(asks && { asks }) });
    return undefined;
  }

  /** What was assumed or left out. */
  note(place: Place, text: Phrase, asks?: ChoiceName): void {
    if (this.notes.length < LIMITS.faultsShown) this.notes.push({ ...place, text, ...(asks && { asks }) });
  }
}

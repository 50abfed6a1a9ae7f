import { type Phrase, say } from '../rules/base/language.ts';
import type { ChoiceName } from './model/choices.ts';
import type { Fault, Place } from './model/finding.ts';
import { LIMITS } from './model/limits.ts';
import type { Sample } from './model/statement.ts';

const MORE = say('There are more notes, which are not shown.', 'Є й інші примітки, яких не показано.');

const holds = (list: readonly Fault[], { row, column }: Place, { en }: Phrase): boolean =>
  list.some((one) => one.row === row && one.column === column && one.text.en === en);

/** Collects what a layout finds wrong, so that one refusal tells all of it. One fault refuses the file. */
export class Report {
  readonly faults: Fault[] = [];
  readonly notes: Fault[] = [];
  faultCount = 0;
  /** Kept for a refused statement too, whose columns are then chosen over it. */
  sample?: Sample;

  /** Gives `undefined`, so that a reader can return it in place of a value. */
  fault(place: Place, text: Phrase, asks?: ChoiceName): undefined {
    if (this.faultCount >= LIMITS.faultsShown) this.faultCount++;
    else if (!holds(this.faults, place, text))
      this.faultCount = this.faults.push({ ...place, text, ...(asks && { asks }) });
    return undefined;
  }

  /** What was assumed or left out. */
  note(place: Place, text: Phrase, asks?: ChoiceName): void {
    if (this.notes.length > LIMITS.faultsShown || holds(this.notes, place, text)) return;
    this.notes.push(
      this.notes.length < LIMITS.faultsShown ? { ...place, text, ...(asks && { asks }) } : { text: MORE },
    );
  }
}

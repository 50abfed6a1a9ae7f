import { condition, continueAsNew, defineSignal, patched, setHandler, workflowInfo } from '@temporalio/workflow';
import { type Outcome, WAKE_UP } from '../outcome.ts';

const wakeUp = defineSignal(WAKE_UP);

/** In a large portfolio nearly every wake-up replays the history first. An ordinary period still fits in one run. */
const HISTORY_LIMIT = 100;
const SHORTEST_WAIT_MS = 250;

/** Takes one workflow through its steps. Every wait in Strum is the one in `run`. */
export class Course<Subject> {
  private readonly subject: Subject;
  private woken = false;
  private atRest = false;

  constructor(subject: Subject) {
    this.subject = subject;
    setHandler(wakeUp, () => {
      this.woken = true;
    });
  }

  /** There is news that no step has looked at. */
  get hasNews(): boolean {
    return this.woken || !this.atRest;
  }

  /** Tries a step, and again on each wake-up or deadline, until it is done. */
  async run<Result>(step: (subject: Subject) => Promise<Outcome<Result>>): Promise<Result> {
    for (;;) {
      // A new run finds its place from PostgreSQL, so it needs no state and cannot miss a signal.
      if (workflowInfo().historyLength > HISTORY_LIMIT && patched('short-runs')) await continueAsNew(this.subject);
      this.woken = false;
      const outcome = await step(this.subject);
      if (outcome.done) {
        this.atRest = outcome.atRest;
        return outcome.result;
      }
      if (outcome.wakeAtMs === undefined) await condition(() => this.woken);
      else await condition(() => this.woken, Math.max(outcome.wakeAtMs - Date.now(), SHORTEST_WAIT_MS));
    }
  }
}

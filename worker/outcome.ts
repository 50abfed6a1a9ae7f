/** What a step tells its workflow. */
export type Outcome<Result> =
  /** `atRest`: the step has also seen to everything that the workflow was woken for. */
  | { done: true; result: Result; atRest: boolean }
  /** `wakeAtMs` is absent if only news can end the wait, and always in a sandbox, whose clock sends the news. */
  | { done: false; wakeAtMs?: number };

/** The only signal. It carries nothing: the news is in PostgreSQL. */
export const WAKE_UP = 'wakeUp';

/** Sending has a queue of its own, so that a slow server never holds up billing. */
export const sendingQueueOf = (taskQueue: string): string => `${taskQueue}/sending`;

import { type Changes, type Decision, goOn } from '../contract/decision.ts';

/** Something that a long-lived workflow may have to do today. It gives nothing when it is not due, or is done. */
export type ScheduledAction<Input> = (input: Input) => Changes | undefined | Promise<Changes | undefined>;
export type Schedule<Name extends string, Input> = Record<Name, ScheduledAction<Input>>;

/** The first duty of the agenda that has something to post. */
export async function firstDue<Name extends string, Input>(
  schedule: Schedule<Name, Input>,
  input: Input,
): Promise<Name | undefined> {
  for (const [name, action] of Object.entries<ScheduledAction<Input>>(schedule)) {
    if (await action(input)) return name as Name;
  }
  return undefined;
}

export async function perform<Input>(action: ScheduledAction<Input>, input: Input): Promise<Decision> {
  return goOn(null, await action(input));
}

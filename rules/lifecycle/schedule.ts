import { type Decision, goOn, type Postings } from '../contract/decision.ts';

/** Something that a long-lived workflow may have to do today. It gives nothing when it is not due, or is done. */
export type Duty<Input> = (input: Input) => Postings | undefined | Promise<Postings | undefined>;
export type Agenda<Name extends string, Input> = Record<Name, Duty<Input>>;

/** The first duty of the agenda that has something to post. */
export async function firstDue<Name extends string, Input>(
  agenda: Agenda<Name, Input>,
  input: Input,
): Promise<Name | undefined> {
  for (const [name, duty] of Object.entries<Duty<Input>>(agenda)) {
    if (await duty(input)) return name as Name;
  }
  return undefined;
}

export async function perform<Input>(duty: Duty<Input>, input: Input): Promise<Decision> {
  return goOn(null, await duty(input));
}

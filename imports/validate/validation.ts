import type { z } from 'zod';
import { present } from '../../rules/base/invariant.ts';
import { type Phrase, phraseOf, say } from '../../rules/base/language.ts';
import { invalid, Refusal } from '../../rules/base/refusal.ts';
import type { Period } from '../../rules/billing/periods/period.ts';
import type { Changes } from '../../rules/contract/decision.ts';
import type { ActionType } from '../../rules/lifecycle/actions/action.ts';
import type { Finding } from '../model/finding.ts';

/** What a file's rows would do to one period. */
export interface Validation {
  findings: Finding[];
  /** Absent if they change nothing, or if any is wrong. */
  change?: { action: ActionType; changes: Changes; before: object; after: object };
}

export const isWrong = ({ state }: Pick<Finding, 'state'>): boolean => state === 'wrong';

/** A refusal as a finding's verdict. Any other error is not about the file, and goes on. */
export function wrongBy(error: unknown): Pick<Finding, 'state' | 'text'> {
  if (error instanceof Refusal) return { state: 'wrong', text: error.text };
  throw error;
}

/** A file's figures pass the same schema as a request's. */
export function figureBy<Schema extends z.ZodType>(schema: Schema, figure: string): z.output<Schema> {
  const { data, error } = schema.safeParse(figure);
  if (!error) return data;
  const { en, uk } = phraseOf(present(error.issues[0], 'an issue'));
  throw invalid('value', `“${figure}” ${en.replace(' in quotes', '')}.`, `«${figure}» ${uk}.`);
}

export function aboutPeriod({ state, month }: Period, what?: string): Pick<Finding, 'subject' | 'contractId'> {
  const { id, application } = state.contract;
  const lead = what ? `${what}, ` : '';
  return {
    subject: say(
      `${lead}${month}, contract “${application.number}”`,
      `${lead}${month}, договір «${application.number}»`,
    ),
    contractId: id,
  };
}

export function touching({ state: { contract }, month, final }: Period): Pick<Finding, 'touches'> {
  return final ? { touches: [{ contractId: contract.id, number: contract.application.number, month }] } : {};
}

export const inPlaceOf = (figures: Phrase, before: Phrase | undefined): Phrase =>
  before
    ? say(`${figures.en}, in place of ${before.en}.`, `${figures.uk} замість ${before.uk}.`)
    : say(`${figures.en}.`, `${figures.uk}.`);

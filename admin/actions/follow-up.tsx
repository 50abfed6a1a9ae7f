import { type ReactNode, useEffect } from 'react';
import { type FieldValues, useFormContext, useWatch } from 'react-hook-form';
import { withoutBlanks } from '../forms/form-hooks.ts';

/** What a review has come back with: a question, or something to do instead. It outlasts the typing of an answer. */
export interface FollowUp {
  /** The values that it is about. */
  about: FieldValues;
  /** The field that answers it. */
  answer?: string;
  content: ReactNode;
}

const bringIntoView = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

/** An edit of any other field ends it, and takes its answer along, which was given for other values. */
export function FollowUpPanel({ of, onEnd }: { of: FollowUp; onEnd(): void }): ReactNode {
  const { about, answer = '', content } = of;
  const [values, { setValue, formState }] = [useWatch(), useFormContext()];
  const question = ({ [answer]: _answer, ...rest }: FieldValues) => JSON.stringify(withoutBlanks(rest));
  const isStale = question(values) !== question(about);
  useEffect(() => {
    if (!isStale) return;
    if (answer) setValue(answer, formState.defaultValues?.[answer] ?? '');
    onEnd();
  });
  return !isStale && <div ref={bringIntoView}>{content}</div>;
}

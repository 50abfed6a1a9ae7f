import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type FormEvent, useEffect, useRef, useState } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { useBlocker } from 'react-router-dom';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { ApiError, send } from '../shell/request.ts';

/** A field that is left empty is not sent. */
export function withoutBlanks<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(withoutBlanks) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const filled = Object.entries(value).filter(([, inner]) => inner !== '' && inner !== undefined && inner !== null);
  return Object.fromEntries(filled.map(([name, inner]) => [name, withoutBlanks(inner)])) as Value;
}

/** The input that a refusal is about, if the form has it. The API names a period's inputs without their group. */
function inputOf({ field }: ApiError): string | undefined {
  const path = field?.replace(/\[(\d+)]/g, '.$1');
  return path && [path, `inputs.${path}`].find((name) => document.getElementsByName(name).length > 0);
}

export interface Submission {
  onSubmit(event?: FormEvent): Promise<void>;
  /** A failure that belongs to no one input. */
  failure: Error | undefined;
}

/** Runs the work once every input can be read, and shows a refusal at the input that it names. */
export function useSubmission<Values>(form: UseFormReturn, work: (values: Values) => Promise<unknown>): Submission {
  const [failure, setFailure] = useState<Error>();
  async function attempt(values: FieldValues): Promise<void> {
    setFailure(undefined);
    try {
      await work(withoutBlanks(values) as Values);
    } catch (error) {
      const input = error instanceof ApiError && inputOf(error);
      if (input) form.setError(input, { message: sentence(error.text) }, { shouldFocus: true });
      else setFailure(error as Error);
    }
  }
  async function onSubmit(event?: FormEvent): Promise<void> {
    event?.preventDefault();
    // React passes a dialog's events up to the form that it was opened over.
    event?.stopPropagation();
    if (!form.formState.isSubmitting) await form.handleSubmit(attempt)();
  }
  return { onSubmit, failure };
}

/** The text, once it has not changed for a quarter of a second. */
export function useDebounced(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 250);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

/** The server's answer about what is being typed, asked whenever the typing pauses. With no body, it waits for one. */
export function useLivePreview<Reply>(path: string, body: object | undefined) {
  const json = JSON.stringify(body) ?? '';
  const asked = useDebounced(json);
  const { data, error, refetch, isFetching } = useQuery({
    queryKey: ['preview', path, asked],
    queryFn: async () => ({ asked, reply: await send<Reply>('POST', path, JSON.parse(asked)) }),
    enabled: asked !== '',
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // The last answer stays in view until the next comes, and `answered` is the body that it is about.
  return { data: data?.reply, answered: data?.asked, isCurrent: data?.asked === json, error, refetch, isFetching };
}

/** Asks before a link or a reload drops what was typed. Returns the way to leave without being asked. */
export function useWarningOnLeave(hasWork: boolean): () => void {
  const mayLeave = useRef(false);
  useBlocker(({ nextLocation }) => {
    if (!hasWork || mayLeave.current || nextLocation.pathname === '/login') return false;
    return !confirm(t('Leave, and lose what you have typed?', 'Піти зі сторінки й утратити введене?'));
  });
  useEffect(() => {
    const warn = (event: Event) => hasWork && event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [hasWork]);
  return () => {
    mayLeave.current = true;
  };
}

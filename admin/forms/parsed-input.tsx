import { OutlinedInput, type OutlinedInputProps } from '@mui/material';
import { type ReactNode, useRef, useState } from 'react';
import { useWrappedSource } from 'react-admin';
import { useController, useFormContext } from 'react-hook-form';
import type { Reading } from '../../rules/base/parse/number.ts';
import { REQUIRED } from '../../rules/base/schema-faults.ts';
import { sentence } from '../language/format.ts';
import { type InputProps, Labelled } from './labelled.tsx';

export type NativeInputProps = Pick<
  OutlinedInputProps,
  | 'autoComplete'
  | 'autoFocus'
  | 'placeholder'
  | 'multiline'
  | 'minRows'
  | 'maxRows'
  | 'type'
  | 'endAdornment'
  | 'inputProps'
  | 'sx'
>;

interface ParsedInputProps<Value> extends InputProps, NativeInputProps {
  parse(text: string): Reading<Value>;
  /** How a value reads once the input is left. Without it, the text stays as it was typed. */
  format?(value: Value): string;
  /** Its value leaves the form with it. */
  shouldUnregister?: boolean;
}

/** The input keeps the text, and the form gets its value as the API writes it, or nothing while it cannot be read. */
export function ParsedInput<Value>({
  name: source,
  label,
  help,
  optional,
  parse,
  format,
  shouldUnregister,
  ...input
}: ParsedInputProps<Value>): ReactNode {
  const [name, { trigger }] = [useWrappedSource(source), useFormContext()];
  const [draft, setDraft] = useState<{ text: string; value: Value | '' }>();
  const validate = useRef<(value: Value | '') => true | string>(() => true);
  const {
    field: { value = '', ...field },
    fieldState,
  } = useController({ name, shouldUnregister, rules: { validate: (now = '') => validate.current(now) } });
  const latest = useRef(draft);

  const parseText = (text: string): Partial<Reading<Value>> => (text.trim() ? parse(text) : {});
  validate.current = (now) => {
    const { fault } = parseText(now === '' ? (latest.current?.text ?? '') : '');
    return fault ? sentence(fault) : now !== '' || !!optional || sentence(REQUIRED);
  };

  function type(text: string): void {
    latest.current = { text, value: parseText(text).value ?? '' };
    setDraft(latest.current);
    field.onChange(latest.current.value);
  }
  function leave(): void {
    if (draft && parseText(draft.text).fault) return void trigger(name);
    if (!format) return;
    latest.current = undefined;
    setDraft(undefined);
  }

  // The form may have set another value since the text was typed.
  const isDraftCurrent = draft && JSON.stringify(draft.value) === JSON.stringify(value);
  const text = isDraftCurrent ? draft.text : value === '' ? '' : (format?.(value) ?? '');
  return (
    <Labelled label={label} help={help} optional={optional} fault={fieldState.error?.message}>
      {(ids) => (
        <OutlinedInput
          autoComplete="off"
          {...input}
          {...ids}
          name={name}
          required={!optional}
          inputRef={field.ref}
          value={text}
          onChange={({ target }) => type(target.value)}
          onBlur={leave}
        />
      )}
    </Labelled>
  );
}

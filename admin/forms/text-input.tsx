import type { ReactNode } from 'react';
import { z } from 'zod';
import { joined } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import { checked } from '../../rules/base/schema-faults.ts';
import { line, Reason } from '../../rules/base/text.ts';
import { t } from '../language/language.ts';
import type { InputProps } from './labelled.tsx';
import { type Passed, TypedInput } from './typed-input.tsx';

/** Judges by the schema that the API will judge by. */
export function readBy(schema: z.ZodType<string>, typed: string): Reading {
  const result = checked(schema, typed);
  return 'value' in result ? result : { fault: joined(result.faults.slice(0, 1).map(({ text }) => text)) };
}

type TextInputProps = InputProps & Passed & { schema?: z.ZodType<string> };

const Line = line(300);

export function TextInput({ schema = Line, ...props }: TextInputProps): ReactNode {
  return <TypedInput {...props} read={(typed) => readBy(schema, typed.trim())} show={(value) => value} />;
}

export function PasswordInput({ schema = z.string(), ...props }: TextInputProps): ReactNode {
  return <TypedInput {...props} type="password" read={(typed) => readBy(schema, typed)} />;
}

export function ReasonInput({
  name = 'reason',
  label = t('Reason', 'Причина'),
  ...props
}: Partial<InputProps>): ReactNode {
  return <TextInput {...props} name={name} label={label} schema={Reason} multiline minRows={2} maxRows={8} />;
}

import type { ReactNode } from 'react';
import { z } from 'zod';
import { joined } from '../../rules/base/language.ts';
import type { Reading } from '../../rules/base/parse/number.ts';
import { checked } from '../../rules/base/schema-faults.ts';
import { line, Reason } from '../../rules/base/text.ts';
import { t } from '../language/language.ts';
import type { InputProps } from './labelled.tsx';
import { type NativeInputProps, ParsedInput } from './parsed-input.tsx';

/** Validates with the schema that the API uses. */
export function parseWith(schema: z.ZodType<string>, text: string): Reading {
  const result = checked(schema, text);
  return 'value' in result ? result : { fault: joined(result.faults.slice(0, 1).map(({ text }) => text)) };
}

type TextInputProps = InputProps & NativeInputProps & { schema?: z.ZodType<string> };

const Line = line(300);

export function TextInput({ schema = Line, ...props }: TextInputProps): ReactNode {
  return <ParsedInput {...props} parse={(text) => parseWith(schema, text.trim())} format={(value) => value} />;
}

export function PasswordInput({ schema = z.string(), ...props }: TextInputProps): ReactNode {
  return <ParsedInput {...props} type="password" parse={(text) => parseWith(schema, text)} />;
}

export function ReasonInput({
  name = 'reason',
  label = t('Reason', 'Причина'),
  ...props
}: Partial<InputProps>): ReactNode {
  return <TextInput {...props} name={name} label={label} schema={Reason} multiline minRows={2} maxRows={8} />;
}

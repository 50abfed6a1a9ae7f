import { Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { type FieldValues, FormProvider, useForm } from 'react-hook-form';
import { Failure } from '../parts/loaded.tsx';
import { useSubmission } from './form-hooks.ts';

interface PlainFormProps<Values> {
  defaults?: FieldValues;
  confirm: string;
  submit(values: Values): Promise<unknown>;
  /** What stands under the button. */
  result?: ReactNode;
  children: ReactNode;
}

/** A form that stands on a page. */
export function PlainForm<Values>({
  defaults = {},
  confirm,
  submit,
  result,
  children,
}: PlainFormProps<Values>): ReactNode {
  const form = useForm({ defaultValues: defaults });
  const { onSubmit, failure } = useSubmission(form, submit);
  return (
    <FormProvider {...form}>
      <Stack component="form" noValidate spacing={2} onSubmit={onSubmit} aria-busy={form.formState.isSubmitting}>
        {children}
        {failure && <Failure error={failure} />}
        <Button type="submit" variant="contained" sx={{ py: 0.875 }}>
          {confirm}
        </Button>
        {result}
      </Stack>
    </FormProvider>
  );
}

import { Box, Button, Stack } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import type { ImportView } from '../../api/views/import.ts';
import { LAYOUT_CHOICES } from '../../imports/model/choices.ts';
import { useSubmission } from '../forms/form-hooks.ts';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Failure } from '../parts/loaded.tsx';
import { Panel } from '../parts/panel.tsx';
import { refreshAfterChange } from '../shell/data-provider.ts';
import { send } from '../shell/request.ts';
import { CHOICE_GRID, CHOICE_NAMES, ChoiceInput, type InputName } from './choice-inputs.tsx';
import { ColumnMapping } from './column-mapping.tsx';
import { placeInWords } from './import-words.tsx';

/** A form's values are texts, and an unticked box or an untouched group is no choice. */
function choicesOf({ year, ...rest }: Record<string, unknown>): object {
  const isMade = (value: unknown) => value && (typeof value !== 'object' || Object.keys(value).length > 0);
  return Object.fromEntries(
    Object.entries({ ...rest, year: year && Number(year) }).filter(([, value]) => isMade(value)),
  );
}

interface ChoicesProps {
  file: ImportView;
  onEdit(): void;
}

/** The choices that the preview asks for, and those that were made. The rest are a click away. */
function ChoicesForm({ file: { id, state, choices, preview }, onEdit }: ChoicesProps): ReactNode {
  const form = useForm<Record<string, unknown>>({ defaultValues: { ...choices, year: String(choices.year ?? '') } });
  const [showsAll, showAll] = useState(false);
  const { onSubmit, failure } = useSubmission(form, async (values: Record<string, unknown>) => {
    await send('PUT', `/imports/${id}/choices`, choicesOf(values));
    await refreshAfterChange();
  });
  const isMapped =
    !!preview?.sample && (showsAll || state === 'refused' || LAYOUT_CHOICES.some((name) => name in choices));
  const names = (Object.keys(CHOICE_NAMES) as InputName[]).filter(
    (name) => showsAll || name in choices || preview?.asks.includes(name) || (isMapped && name === 'sumsIn'),
  );
  const inputs = names.length > 0 && (
    <Box sx={CHOICE_GRID}>
      {names.map((name) => (
        <ChoiceInput key={name} name={name} />
      ))}
    </Box>
  );
  return (
    <FormProvider {...form}>
      <Stack component="form" noValidate spacing={2} onSubmit={onSubmit} onChange={onEdit}>
        {preview?.sample && isMapped ? (
          <ColumnMapping sample={preview.sample} layout={preview.layout}>
            {inputs}
          </ColumnMapping>
        ) : (
          inputs
        )}
        {failure && <Failure error={failure} />}
        <Stack direction="row" spacing={1}>
          <Button type="submit" variant={form.formState.isDirty ? 'contained' : 'outlined'}>
            {t('Read again', 'Прочитати знову')}
          </Button>
          {!showsAll && (
            <Button variant="text" onClick={() => showAll(true)}>
              {t('All choices', 'Усі налаштування')}
            </Button>
          )}
        </Stack>
      </Stack>
    </FormProvider>
  );
}

export function ChoicesPanel({ file, isOpen, onEdit }: ChoicesProps & { isOpen: boolean }): ReactNode {
  const notes = (file.preview?.notes ?? []).map((note) =>
    [placeInWords(note), sentence(note.text)].filter(Boolean).join(': '),
  );
  if (!isOpen && notes.length === 0) return null;
  return (
    <Panel title={t('How it is read', 'Як його прочитано')}>
      <Stack spacing={2}>
        {notes.length > 0 && (
          <Box component="ul" sx={{ m: 0, pl: 2.5, overflowWrap: 'anywhere' }}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </Box>
        )}
        {isOpen && <ChoicesForm file={file} onEdit={onEdit} />}
      </Stack>
    </Panel>
  );
}

import { Alert, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { Outcome } from '../../api/views/outcome.ts';
import { NumberInput } from '../forms/number-input.tsx';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { CostInputs } from './period-inputs.tsx';

type Warning = Outcome['warnings'][number];

export function Warnings({ of }: { of: Warning[] }): ReactNode {
  return of.map(({ text }) => (
    <Alert key={text.en} severity="warning" role="note" sx={{ mb: 1.5, overflowWrap: 'anywhere' }}>
      {sentence(text)}
    </Alert>
  ));
}

/** A warning with the input that answers it. It may be left blank, since the figure may not be known yet. */
export function Question({ warning, contractId }: { warning: Warning; contractId: string }): ReactNode {
  return (
    <Stack spacing={1.5}>
      <Alert severity="warning" role="note" sx={{ overflowWrap: 'anywhere' }}>
        {sentence(warning.text)}
      </Alert>
      {warning.asks === 'inputs' ? (
        <CostInputs contractId={contractId} />
      ) : (
        <NumberInput
          name="lastMonthKwh"
          label={t('Volume of the last month', 'Обсяг на останній місяць')}
          unit="kWh"
          help={t('Left blank, the declared volume stays as it is', 'Якщо не вказати, заявлений обсяг не зміниться')}
          optional="unmarked"
          autoFocus
        />
      )}
    </Stack>
  );
}

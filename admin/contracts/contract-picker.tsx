import { Autocomplete, OutlinedInput } from '@mui/material';
import { keepPreviousData } from '@tanstack/react-query';
import { type ReactNode, type Ref, useMemo, useState } from 'react';
import { useGetList, useWrappedSource } from 'react-admin';
import { useController } from 'react-hook-form';
import type { OfContract } from '../../api/queries.ts';
import type { ContractRow, ContractView } from '../../api/views/contract.ts';
import type { PeriodView } from '../../api/views/period.ts';
import { REQUIRED } from '../../rules/base/schema-faults.ts';
import { BoundSelect } from '../editor/choice-controls.tsx';
import { NO_NAMES } from '../editor/control.ts';
import { useDebounced } from '../forms/form-hooks.ts';
import { InputRow, Labelled } from '../forms/labelled.tsx';
import { monthTitle, sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Muted } from '../parts/panel.tsx';
import { useReply } from '../shell/data-provider.ts';

export const contractTitle = ({ contractNumber, consumerName }: OfContract): string =>
  `${contractNumber} · ${consumerName}`;

interface ContractSearchProps {
  label: string;
  name?: string;
  value: OfContract | null;
  onChange(contract: OfContract | null): void;
  fault?: string;
  inputRef?: Ref<HTMLInputElement>;
}

/** Searches all contracts as it is typed in. */
function ContractAutocomplete({ label, name, value, onChange, fault, inputRef }: ContractSearchProps): ReactNode {
  const [words, setWords] = useState('');
  const { data = [], isFetching } = useGetList<ContractRow>(
    'contracts',
    { filter: { q: useDebounced(words.slice(0, 200)) }, pagination: { page: 1, perPage: 20 } },
    // The last list stays while the next is fetched, or it would vanish from under a click.
    { placeholderData: keepPreviousData },
  );
  return (
    <Labelled label={label} fault={fault}>
      {({ id, ...described }) => (
        <Autocomplete<OfContract>
          id={id}
          value={value}
          options={data.map((row) => ({
            contractId: row.id,
            contractNumber: row.number,
            consumerName: row.consumerName,
          }))}
          loading={isFetching}
          filterOptions={(all) => all}
          getOptionLabel={contractTitle}
          isOptionEqualToValue={(a, b) => a.contractId === b.contractId}
          onChange={(_, contract) => onChange(contract)}
          onInputChange={(_, text, reason) => setWords(reason === 'input' ? text : '')}
          noOptionsText={t('No contract is found.', 'Договорів не знайдено.')}
          loadingText={t('Searching…', 'Шукаю…')}
          clearText={t('Clear', 'Очистити')}
          openText={t('Open the list', 'Відкрити список')}
          closeText={t('Close the list', 'Закрити список')}
          sx={{
            '&& .MuiOutlinedInput-root': { py: 0 },
            '&& .MuiOutlinedInput-root .MuiAutocomplete-input': { py: '6.5px' },
          }}
          renderInput={({ slotProps: { input, htmlInput } }) => (
            <OutlinedInput
              {...input}
              fullWidth
              id={id}
              name={name}
              inputRef={inputRef}
              inputProps={{ ...htmlInput, ...described }}
              placeholder={t('Name, number, code or EIC', 'Назва, номер, код або EIC')}
            />
          )}
        />
      )}
    </Labelled>
  );
}

/** In a form, whose value is the contract with its number and consumer. */
export function ContractInput({
  name,
  label,
  onChange,
}: {
  name: string;
  label: string;
  onChange?(): void;
}): ReactNode {
  const { field, fieldState } = useController({
    name: useWrappedSource(name),
    rules: { required: sentence(REQUIRED) },
  });
  return (
    <ContractAutocomplete
      label={label}
      name={field.name}
      value={field.value ?? null}
      fault={fieldState.error?.message}
      inputRef={field.ref}
      onChange={(chosen) => {
        field.onChange(chosen);
        onChange?.();
      }}
    />
  );
}

interface ContractPickerProps {
  label: string;
  id: string | undefined;
  onChange(id: string | undefined): void;
}

export function ContractPicker({ label, id, onChange }: ContractPickerProps): ReactNode {
  const chosen = useReply<ContractView>(id && `/contracts/${encodeURIComponent(id)}`, false).data;
  const value = useMemo(
    () =>
      chosen ? { contractId: chosen.id, contractNumber: chosen.number, consumerName: chosen.consumer.name } : null,
    [chosen],
  );
  return <ContractAutocomplete label={label} value={value} onChange={(contract) => onChange(contract?.contractId)} />;
}

export interface ContractMonth {
  contractId?: string;
  month?: string;
}

/** Only a month with all its readings can be priced. With none chosen, it is the latest. */
export function useReadMonths({ contractId, month }: ContractMonth): {
  months: string[] | undefined;
  month: string | undefined;
} {
  const periods = useReply<PeriodView[]>(contractId && `/contracts/${contractId}/periods`, false).data;
  const months = periods
    ?.filter(({ actualKwh }) => actualKwh !== null)
    .map((period) => period.month)
    .reverse();
  return { months, month: month ?? months?.[0] };
}

export function ContractMonthPicker({
  value,
  onChange,
}: {
  value: ContractMonth;
  onChange(value: ContractMonth): void;
}): ReactNode {
  const { months, month } = useReadMonths(value);
  const binding = {
    value: month,
    path: '#',
    label: t('Period', 'Період'),
    names: NO_NAMES,
    set: (chosen: unknown) => onChange({ ...value, month: String(chosen) }),
  };
  return (
    <>
      <InputRow>
        <ContractPicker
          label={t('Contract', 'Договір')}
          id={value.contractId}
          onChange={(contractId) => onChange({ contractId })}
        />
        {month && <BoundSelect binding={binding} options={(months ?? []).map((one) => [one, monthTitle(one)])} />}
      </InputRow>
      {months?.length === 0 && (
        <Muted>
          {t('This contract has no month with its readings yet.', 'У цього договору ще немає місяця з даними обліку.')}
        </Muted>
      )}
    </>
  );
}

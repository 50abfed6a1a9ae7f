import { Autocomplete, OutlinedInput } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useWrappedSource } from 'react-admin';
import { useController } from 'react-hook-form';
import type { OfContract } from '../../api/queries.ts';
import type { ContractRow } from '../../api/views/contract.ts';
import { REQUIRED } from '../../rules/base/schema-faults.ts';
import { type InputProps, Labelled } from '../forms/labelled.tsx';
import { useOnceTypingPauses } from '../forms/typing-pause.ts';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { useReply } from '../shell/data-provider.ts';
import { withQuery } from '../shell/request.ts';

export const contractTitle = ({ contractNumber, consumerName }: OfContract): string =>
  `${contractNumber} · ${consumerName}`;

/** Searches all contracts as it is typed in. Its value is the contract's label. */
export function ContractInput({ name, label, onChange }: InputProps & { onChange(): void }): ReactNode {
  const { field, fieldState } = useController({
    name: useWrappedSource(name),
    rules: { required: sentence(REQUIRED) },
  });
  const [typed, setTyped] = useState('');
  const search = withQuery('/contracts', { q: useOnceTypingPauses(typed.slice(0, 200)), perPage: 10 });
  const { data, isFetching } = useReply<{ data: ContractRow[] }>(search, false);
  const options = (data?.data ?? []).map(({ id, number, consumerName }) => {
    return { contractId: id, contractNumber: number, consumerName };
  });
  return (
    <Labelled label={label} fault={fieldState.error?.message}>
      {({ id, ...described }) => (
        <Autocomplete<OfContract>
          id={id}
          sx={{ '&& .MuiOutlinedInput-root': { p: 0 } }}
          value={field.value ?? null}
          options={options}
          filterOptions={(found) => found}
          getOptionLabel={contractTitle}
          isOptionEqualToValue={(a, b) => a.contractId === b.contractId}
          loading={isFetching}
          loadingText={t('Searching…', 'Пошук…')}
          noOptionsText={t('No contract is found.', 'Договорів не знайдено.')}
          onInputChange={(_, text, reason) => setTyped(reason === 'input' ? text : '')}
          onChange={(_, contract) => {
            field.onChange(contract);
            onChange();
          }}
          renderInput={({ slotProps: { input, htmlInput } }) => (
            <OutlinedInput
              fullWidth
              ref={input.ref}
              inputRef={field.ref}
              inputProps={{ ...htmlInput, ...described, className: undefined }}
              placeholder={t('Name, number, code or EIC', 'Назва, номер, код або EIC')}
            />
          )}
        />
      )}
    </Labelled>
  );
}

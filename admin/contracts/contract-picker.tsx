import { Autocomplete, OutlinedInput } from '@mui/material';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { ContractRow, ContractView } from '../../api/views/contract.ts';
import type { PeriodView } from '../../api/views/period.ts';
import { SelectSpot } from '../editor/choice-controls.tsx';
import { NO_NAMES } from '../editor/control.ts';
import { InputRow, Labelled } from '../forms/labelled.tsx';
import { useOnceTypingPauses } from '../forms/typing-pause.ts';
import { monthTitle } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Quiet } from '../parts/panel.tsx';
import { useReply } from '../shell/data-provider.ts';
import { withQuery } from '../shell/request.ts';

interface ContractPickerProps {
  label: string;
  id: string | undefined;
  onChange(id: string | undefined): void;
}

export function ContractPicker({ label, id, onChange }: ContractPickerProps): ReactNode {
  const [words, setWords] = useState('');
  const found = useReply<{ data: ContractRow[] }>(
    withQuery('/contracts', { q: useOnceTypingPauses(words.slice(0, 200)), perPage: 20 }),
    false,
  );
  const chosen = useReply<ContractView>(id && `/contracts/${encodeURIComponent(id)}`, false).data;
  // The last list stays while the next is fetched, or it would vanish from under a click.
  const rows = useRef<ContractRow[]>([]);
  rows.current = found.data?.data ?? rows.current;
  const options = rows.current.map((row) => ({ id: row.id, label: `${row.number} · ${row.consumerName}` }));
  const shown = chosen && `${chosen.number} · ${chosen.consumer.name}`;
  const value = useMemo(() => (id && shown ? { id, label: shown } : null), [id, shown]);
  return (
    <Labelled label={label} fault={undefined}>
      {(ids) => (
        <Autocomplete
          id={ids.id}
          value={value}
          options={options}
          loading={found.isPending}
          filterOptions={(all) => all}
          isOptionEqualToValue={(a, b) => a.id === b.id}
          onChange={(_, option) => onChange(option?.id)}
          onInputChange={(_, typed, reason) => setWords(reason === 'input' ? typed : '')}
          noOptionsText={t('Nothing is found', 'Нічого не знайдено')}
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
              id={ids.id}
              inputProps={htmlInput}
              placeholder={t('Name, number, code or EIC', 'Назва, номер, код або EIC')}
            />
          )}
        />
      )}
    </Labelled>
  );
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
  const spot = {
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
        {month && <SelectSpot spot={spot} options={(months ?? []).map((one) => [one, monthTitle(one)])} />}
      </InputRow>
      {months?.length === 0 && (
        <Quiet>
          {t('This contract has no month with its readings yet.', 'У цього договору ще немає місяця з даними обліку.')}
        </Quiet>
      )}
    </>
  );
}

import Search from '@mui/icons-material/Search';
import { Button, Chip, OutlinedInput, Stack } from '@mui/material';
import { type ReactNode, useEffect } from 'react';
import { FilterLiveForm, useInput, useListContext } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import type { Day } from '../../rules/base/days/day.ts';
import { addMonths, monthOf, monthsFrom } from '../../rules/base/days/month.ts';
import type { Phrase } from '../../rules/base/language.ts';
import { monthTitle } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { type Option, Picker } from '../parts/picker.tsx';

export type Filter = { name: string } & (
  | { label: string; any?: string; options: Option[] }
  /** One that only a link sets. It shows as a chip while it is on. */
  | { chip(value: string): string }
);

export const optionsOf = (names: Record<string, Phrase>): Option[] =>
  Object.entries(names).map(([value, name]) => [value, pick(name)]);

export const monthOptions = (today: Day, ahead = 0, back = 36): Option[] =>
  monthsFrom(addMonths(monthOf(today), -back), addMonths(monthOf(today), ahead))
    .map((month): Option => [month, monthTitle(month)])
    .reverse();

function SearchInput({ label }: { label: string }): ReactNode {
  const [{ q = '' }, { reset }] = [useListContext().filterValues, useFormContext()];
  const { field, id } = useInput({ source: 'q' });
  // After an edit that was taken back, `FilterLiveForm` misses the next change from outside, such as "Clear".
  useEffect(() => void (document.activeElement?.id !== id && reset({ q })), [q, id, reset]);
  return (
    <OutlinedInput
      {...field}
      id={id}
      type="search"
      placeholder={label}
      inputProps={{ 'aria-label': label, maxLength: 200 }}
      startAdornment={<Search sx={{ fontSize: 18, mr: 0.75, ml: -0.5, color: 'text.secondary' }} />}
      sx={{ width: 290, typography: 'body2' }}
    />
  );
}

interface FiltersProps {
  search?: string;
  filters: Filter[];
  onReset?(): void;
}

export function Filters({ search, filters, onReset }: FiltersProps): ReactNode {
  const { filterValues: values, setFilters } = useListContext();
  const set = (name: string, value: string) => setFilters({ ...values, [name]: value });
  return (
    <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap', alignItems: 'center' }}>
      {search && (
        <FilterLiveForm debounce={250}>
          <SearchInput label={search} />
        </FilterLiveForm>
      )}
      {filters.map((filter) => {
        const [{ name }, value] = [filter, String(values[filter.name] ?? '')];
        if ('chip' in filter) {
          const drop = () => set(name, '');
          return value && <Chip key={name} label={filter.chip(value)} onClick={drop} onDelete={drop} />;
        }
        const options: Option[] = [...(filter.any ? [['', filter.any] as const] : []), ...filter.options];
        if (!options.some(([option]) => option === value)) options.push([value, value]);
        return (
          <Picker
            key={name}
            label={filter.label}
            value={value}
            options={options}
            onChange={(chosen) => set(name, chosen)}
          />
        );
      })}
      {onReset && (
        <Button variant="text" onClick={onReset}>
          {t('Clear', 'Скинути')}
        </Button>
      )}
    </Stack>
  );
}

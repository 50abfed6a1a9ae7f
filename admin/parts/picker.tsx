import { OutlinedInput, Select, type SelectProps } from '@mui/material';
import type { ReactNode } from 'react';

export type Option = readonly [value: string, name: string];

interface PickerProps {
  label: string;
  value: string;
  options: readonly Option[];
  onChange(value: string): void;
  /** It takes the room that its line has left. */
  grows?: boolean;
}

export function NativeSelect({ options, ...select }: SelectProps<string> & { options: readonly Option[] }): ReactNode {
  return (
    <Select native input={<OutlinedInput />} {...select}>
      {options.map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </Select>
  );
}

/** A choice of what a page shows. In a form, use `SelectInput`. */
export function Picker({ label, onChange, grows, ...select }: PickerProps): ReactNode {
  const size = grows ? { flex: '1 1 150px', minWidth: 0 } : { maxWidth: 220 };
  return (
    <NativeSelect
      {...select}
      onChange={({ target }) => onChange(target.value)}
      inputProps={{ 'aria-label': label }}
      sx={{ ...size, typography: 'body2', '& select': { textOverflow: 'ellipsis' } }}
    />
  );
}

import { OutlinedInput, Select } from '@mui/material';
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

/** A choice of what a page shows. In a form, use `SelectInput`. */
export function Picker({ label, value, options, onChange, grows }: PickerProps): ReactNode {
  return (
    <Select
      native
      value={value}
      onChange={({ target }) => onChange(target.value)}
      input={<OutlinedInput />}
      inputProps={{ 'aria-label': label }}
      sx={{
        typography: 'body2',
        ...(grows ? { flex: '1 1 150px', minWidth: 0 } : { maxWidth: 220 }),
        '& select': { textOverflow: 'ellipsis' },
      }}
    >
      {options.map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </Select>
  );
}

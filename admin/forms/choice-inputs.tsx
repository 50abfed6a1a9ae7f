import { Box, Checkbox, FormControlLabel, FormHelperText, Radio, RadioGroup, Typography } from '@mui/material';
import { type ReactNode, useId } from 'react';
import { useWrappedSource } from 'react-admin';
import { useController } from 'react-hook-form';
import { say } from '../../rules/base/language.ts';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import type { Option } from '../parts/picker.tsx';
import { NativeSelect } from '../parts/picker.tsx';
import { type InputProps, Labelled } from './labelled.tsx';

const CHOOSE = say('choose one', 'оберіть значення');

interface SelectInputProps extends InputProps {
  options: readonly Option[];
  /** What choosing nothing means. It makes the input optional. */
  blank?: string;
}

export function SelectInput({ name, options, blank, ...labelled }: SelectInputProps): ReactNode {
  const isOption = (value: string) => options.some(([option]) => option === value);
  const validate = (value: string) => isOption(value) || blank !== undefined || sentence(CHOOSE);
  const { field, fieldState } = useController({ name: useWrappedSource(name), rules: { validate } });
  const { ref, value, ...bound } = field;
  const shown =
    blank === undefined && isOption(value) ? options : [['', blank ?? t('Choose…', 'Оберіть…')] as const, ...options];
  return (
    <Labelled {...labelled} fault={fieldState.error?.message}>
      {(ids) => (
        <NativeSelect {...bound} value={isOption(value) ? value : ''} options={shown} inputRef={ref} inputProps={ids} />
      )}
    </Labelled>
  );
}

export function CheckInput({ name, label }: InputProps): ReactNode {
  const { field } = useController({ name: useWrappedSource(name) });
  const box = (
    <Checkbox size="small" sx={{ py: 0.25 }} checked={!!field.value} onChange={(_, isOn) => field.onChange(isOn)} />
  );
  return <FormControlLabel control={box} label={label} sx={{ '&&': { ml: -1.25 } }} />;
}

interface YesNoInputProps extends InputProps {
  /** What giving no answer means. Without it, one is required. */
  blank?: string;
}

/** Not a checkbox, since an answer that nobody gave must not be taken for "no". */
export function YesNoInput({ name, label, blank }: YesNoInputProps): ReactNode {
  const id = useId();
  const validate = (value: boolean | '' = '') => value !== '' || blank !== undefined || sentence(CHOOSE);
  const { field, fieldState } = useController({ name: useWrappedSource(name), rules: { validate } });
  const answers = [['true', t('Yes', 'Так')], ['false', t('No', 'Ні')], ...(blank ? [['', blank]] : [])];
  return (
    <Box sx={{ display: 'flex', alignItems: 'center', flexWrap: 'wrap', columnGap: 2 }}>
      <Typography id={id} variant="body2" sx={{ flex: '1 1 200px', fontWeight: 500 }}>
        {label}
      </Typography>
      <RadioGroup
        row
        aria-labelledby={id}
        value={String(field.value ?? '')}
        onChange={(_, value) => field.onChange(value && value === 'true')}
      >
        {answers.map(([value, text], index) => (
          <FormControlLabel
            key={value}
            value={value}
            label={text}
            control={
              <Radio size="small" sx={{ p: 0.5 }} slotProps={{ input: { ref: index === 0 ? field.ref : undefined } }} />
            }
            sx={{ m: 0, ml: index && 1.25, '& span': { typography: 'body2' } }}
          />
        ))}
      </RadioGroup>
      {fieldState.error && (
        <FormHelperText error role="alert" sx={{ width: '100%' }}>
          {fieldState.error.message}
        </FormHelperText>
      )}
    </Box>
  );
}

/** For long options, of which there may be many. */
const COLUMN = {
  display: 'grid',
  maxHeight: 154,
  overflowY: 'auto',
  '& label': { mx: 0 },
  '& .MuiCheckbox-root': { p: 0.5, pl: 0, mr: 0.5 },
  '& .MuiTypography-root': { typography: 'body2' },
};

export function ChecksInput({
  name,
  label,
  options,
  optional,
  column,
}: InputProps & { options: readonly Option[]; column?: boolean }): ReactNode {
  const validate = (values: string[] = []) => values.length > 0 || !!optional || sentence(CHOOSE);
  const { field, fieldState } = useController({ name: useWrappedSource(name), rules: { validate } });
  const chosen: string[] = field.value ?? [];
  const toggle = (value: string, isOn: boolean) =>
    field.onChange(isOn ? [...chosen, value] : chosen.filter((one) => one !== value));
  return (
    <Box component="fieldset" sx={{ border: 0, p: 0, m: 0 }}>
      <Typography component="legend" variant="body2" sx={{ p: 0, fontWeight: 500 }}>
        {label}
      </Typography>
      <Box sx={column ? COLUMN : undefined}>
        {options.map(([value, text]) => (
          <FormControlLabel
            key={value}
            label={text}
            control={
              <Checkbox size="small" checked={chosen.includes(value)} onChange={(_, isOn) => toggle(value, isOn)} />
            }
          />
        ))}
      </Box>
      {fieldState.error && (
        <FormHelperText error role="alert">
          {fieldState.error.message}
        </FormHelperText>
      )}
    </Box>
  );
}

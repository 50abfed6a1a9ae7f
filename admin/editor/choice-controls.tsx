import { Box, Checkbox, FormControlLabel, OutlinedInput, Select, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Phrase } from '../../rules/base/language.ts';
import { Labelled } from '../forms/labelled.tsx';
import { capitalised, NONE, sentence, yesOrNo } from '../language/format.ts';
import { nameIn, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import type { Option } from '../parts/picker.tsx';
import { asList, asText, type Control, type Spot } from './control.ts';
import { FindingsAt, useFindings } from './findings.tsx';

/** `optional` lets it be left out. A value that is not among the options stays in view until it is changed. */
export function SelectSpot({
  spot,
  options,
  optional,
}: {
  spot: Spot;
  options: Option[];
  optional?: boolean;
}): ReactNode {
  const [value, [found]] = [asText(spot.value), useFindings(spot.path)];
  const all: Option[] = [...(optional ? [['', NONE] as const] : []), ...options];
  if (!all.some(([option]) => option === value)) all.unshift([value, value || t('Choose…', 'Оберіть…')]);
  return (
    <Labelled label={spot.label} fault={found && sentence(found.text)}>
      {(ids) => (
        <Select
          native
          data-path={spot.path}
          value={value}
          onChange={({ target }) => spot.set(target.value || undefined)}
          input={<OutlinedInput />}
          inputProps={ids}
        >
          {all.map(([option, name]) => (
            <option key={option} value={option}>
              {capitalised(name)}
            </option>
          ))}
        </Select>
      )}
    </Labelled>
  );
}

export function oneOf(names: Record<string, Phrase>, optional = false): Control {
  return {
    Edit: (spot) => <SelectSpot spot={spot} options={optionsOf(names)} optional={optional} />,
    read: (value) => (value === undefined ? [] : [{ under: [], text: nameIn(names, asText(value)) }]),
    blank: () => (optional ? undefined : Object.keys(names)[0]),
  };
}

export function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}): ReactNode {
  const box = <Checkbox size="small" sx={{ py: 0.25 }} checked={isOn} onChange={(_, checked) => onChange(checked)} />;
  return <FormControlLabel label={label} control={box} slotProps={{ typography: { variant: 'body2' } }} />;
}

/** `usual` is what the format takes it to be when it is left out. */
export function flag(usual = false): Control {
  const isOn = (value: unknown) => (value === undefined ? usual : value === true);
  return {
    wide: true,
    Edit: (spot) => (
      <div data-path={spot.path}>
        <Tick label={spot.label} isOn={isOn(spot.value)} onChange={spot.set} />
        <FindingsAt path={spot.path} />
      </div>
    ),
    read: (value) => [{ under: [], text: yesOrNo(isOn(value)) }],
    blank: () => usual,
  };
}

/** A yes or a no that may be left unanswered. */
export const answer: Control = {
  Edit: (spot) => (
    <SelectSpot
      spot={{ ...spot, value: spot.value?.toString(), set: (value) => spot.set(value && value === 'true') }}
      options={[true, false].map((value) => [String(value), yesOrNo(value)])}
      optional
    />
  ),
  read: (value) => (typeof value === 'boolean' ? [{ under: [], text: yesOrNo(value) }] : []),
};

export function anyOf(names: Record<string, Phrase>): Control {
  return {
    wide: true,
    Edit({ value, set, path, label }) {
      const toggle = (key: string, isOn: boolean) =>
        set(Object.keys(names).filter((one) => (one === key ? isOn : asList(value).includes(one))));
      return (
        <Box component="fieldset" data-path={path} sx={{ border: 0, p: 0, m: 0 }}>
          <Typography component="legend" variant="body2" sx={{ p: 0, mb: 0.5, fontWeight: 500 }}>
            {label}
          </Typography>
          {optionsOf(names).map(([key, name]) => (
            <Tick
              key={key}
              label={capitalised(name)}
              isOn={asList(value).includes(key)}
              onChange={(isOn) => toggle(key, isOn)}
            />
          ))}
          <FindingsAt path={path} deep />
        </Box>
      );
    },
    read: (value) => [
      {
        under: [],
        text:
          asList(value)
            .map((key) => nameIn(names, asText(key)))
            .sort()
            .join(', ') || NONE,
      },
    ],
    blank: () => Object.keys(names),
  };
}

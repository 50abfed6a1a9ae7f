import { Box, FormHelperText, Stack, Typography } from '@mui/material';
import { createContext, type ReactNode, use } from 'react';
import {
  type Alternative,
  type AnchorName,
  type DateExpression,
  printDate,
} from '../../rules/base/days/date-expression.ts';
import { capitalised } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { type Option, Picker } from '../parts/picker.tsx';
import { BoundInput } from './bound-input.tsx';
import { asText, type Binding, type Control } from './control.ts';
import { ANCHOR_NAMES, dateInWords, dayInWords, monthInWords, readDate, UNIT_NAMES } from './date-words.ts';
import { FindingsAt } from './findings.tsx';
import { parseCount } from './text-controls.tsx';

/** Says which day the date at a path comes to in the month that is being tried, if that can be told. */
export const SampleDates = createContext<(path: string, expression: string) => string | undefined>(() => undefined);

const DAYS = Array.from({ length: 31 }, (_, index) => index + 1);
const SHIFTS = [-3, -2, -1, 0, 1, 2, 3];

const anchorOf = (name: AnchorName | undefined): Alternative['anchor'] =>
  name && name !== 'M' ? name : { day: 1, monthShift: 0 };

interface AlternativeProps {
  binding: Binding;
  anchors: AnchorName[];
  value: Alternative;
  onChange(value: Alternative): void;
}

function AlternativeInputs({ binding, anchors, value, onChange }: AlternativeProps): ReactNode {
  const { anchor, count, unit } = value;
  const change = (part: Partial<Alternative>) => onChange({ ...value, ...part });
  const directions = [
    ['0', t('On', 'Саме')],
    ['1', t('After', 'Після')],
    ['-1', t('Before', 'До')],
  ] as const;
  const named = Object.entries(ANCHOR_NAMES).filter(
    ([name]) => name === anchor || anchors.some((allowed) => allowed === name),
  );
  const starts: Option[] = [
    ...named.map(([name, words]): Option => [name, pick(words)]),
    ...(anchors.includes('M') || typeof anchor !== 'string'
      ? DAYS.map((day): Option => [String(day), dayInWords(day)])
      : []),
  ];
  const monthShift = typeof anchor === 'string' ? 0 : anchor.monthShift;
  const setCount = (days: unknown) => Number(days) > 0 && change({ count: Number(days) * Math.sign(count) });
  return (
    <Stack
      role="group"
      aria-label={binding.label}
      direction="row"
      sx={{ gap: 0.75, flexWrap: 'wrap', alignItems: 'flex-start' }}
    >
      {count !== 0 && (
        <>
          <Box sx={{ width: 56 }}>
            <BoundInput
              binding={{
                ...binding,
                path: `${binding.path}#`,
                label: t('Days', 'Днів'),
                value: Math.abs(count),
                set: setCount,
              }}
              parse={parseCount}
              format={asText}
              bare
              strict
            />
          </Box>
          <Picker
            label={t('Kind of days', 'Вид днів')}
            value={unit}
            options={optionsOf(UNIT_NAMES)}
            onChange={(chosen) => change({ unit: chosen as Alternative['unit'] })}
          />
        </>
      )}
      <Picker
        label={t('Direction', 'Напрям')}
        value={String(Math.sign(count))}
        options={directions}
        onChange={(sign) => change({ count: Number(sign) * (Math.abs(count) || 1) })}
      />
      <Picker
        label={t('Counted from', 'Відлік від')}
        value={typeof anchor === 'string' ? anchor : String(anchor.day)}
        options={starts}
        onChange={(start) =>
          change({ anchor: Number(start) ? { day: Number(start), monthShift } : anchorOf(start as AnchorName) })
        }
      />
      {typeof anchor !== 'string' && (
        <Picker
          label={t('Of month', 'Місяця')}
          value={String(monthShift)}
          options={[...new Set([...SHIFTS, monthShift])].map((shift) => [
            String(shift),
            t('of ', '') + monthInWords(shift),
          ])}
          onChange={(shift) => change({ anchor: { ...anchor, monthShift: Number(shift) } })}
        />
      )}
    </Stack>
  );
}

function DateBuilder({ binding, anchors }: { binding: Binding; anchors: AnchorName[] }): ReactNode {
  const fresh: Alternative = { anchor: anchorOf(anchors[0]), count: 0, unit: 'calendar' };
  const text = asText(binding.value);
  const date = readDate(text) ?? { alternatives: [fresh], pick: 'earlier' };
  const [first = fresh, second] = date.alternatives;
  const set = (alternatives: Alternative[], which = date.pick) => binding.set(printDate({ alternatives, pick: which }));
  const sample = use(SampleDates)(binding.path, text);
  const choices = [
    ['', t('No other day', 'Без іншої дати')],
    ['earlier', t('Or, if earlier', 'Або, якщо раніше')],
    ['later', t('Or, if later', 'Або, якщо пізніше')],
  ] as const;
  return (
    <Stack spacing={0.75} data-path={binding.path}>
      <Stack direction="row" sx={{ gap: 0.75, flexWrap: 'wrap' }}>
        <AlternativeInputs
          binding={binding}
          anchors={anchors}
          value={first}
          onChange={(changed) => set(date.alternatives.with(0, changed))}
        />
        <Picker
          label={`${binding.label}: ${t('another day', 'інша дата')}`}
          value={second ? date.pick : ''}
          options={choices}
          onChange={(which) => (which ? set([first, second ?? fresh], which as DateExpression['pick']) : set([first]))}
        />
      </Stack>
      {second && (
        <AlternativeInputs
          binding={{ ...binding, label: `${binding.label} 2` }}
          anchors={anchors}
          value={second}
          onChange={(changed) => set([first, changed])}
        />
      )}
      <FormHelperText>
        {capitalised(dateInWords(text))}
        {sample && <b>{` → ${sample}`}</b>}
      </FormHelperText>
      <FindingsAt path={binding.path} />
    </Stack>
  );
}

/** Inside `maybe`, whose tick is its label. `anchors` are what it may be counted from. */
export function bareDate(usual: string, ...anchors: AnchorName[]): Control {
  return {
    wide: true,
    Edit: (binding) => <DateBuilder binding={binding} anchors={anchors} />,
    read: (value) => [{ under: [], text: dateInWords(asText(value)) }],
    blank: () => usual,
  };
}

export function date(usual: string, ...anchors: AnchorName[]): Control {
  const Edit = (binding: Binding) => (
    <>
      <Typography variant="body2" sx={{ fontWeight: 500, mb: 0.5 }}>
        {binding.label}
      </Typography>
      <DateBuilder binding={binding} anchors={anchors} />
    </>
  );
  return { ...bareDate(usual, ...anchors), Edit };
}

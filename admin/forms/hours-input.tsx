import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { Span } from '../../rules/base/days/day.ts';
import type { HourlyDay } from '../../rules/base/days/hourly-days.ts';
import { decimal, sum } from '../../rules/base/money/amounts.ts';
import { readHourlyTable } from '../../rules/base/parse/hourly-table.ts';
import { counted, quantity, span as spanOf } from '../language/format.ts';
import { language, t } from '../language/language.ts';
import type { InputProps } from './labelled.tsx';
import { ParsedInput } from './parsed-input.tsx';

/** Volumes are told by their sum, and prices by their average. */
function summaryOf(days: HourlyDay[], unit: string): string {
  const [dates, values] = [days.map(({ date }) => date).sort(), days.flatMap((one) => one.values)];
  const total = unit.includes('/')
    ? `${t('on average', 'у середньому')} ${quantity(
        sum(values)
          .div(decimal(`${values.length}`))
          .toFixed(2),
        unit,
      )}`
    : `${t('in all', 'разом')} ${quantity(sum(values).toFixed(), unit)}`;
  const count = counted(days.length, ['day', 'days'], ['доба', 'доби', 'діб']);
  return `${t('Read', 'Прочитано')}: ${count}, ${spanOf(dates[0], dates.at(-1))}, ${total}.`;
}

function howToPaste(span: Span | undefined, repeats: boolean): string {
  return [
    t(
      'Paste from a sheet: a line for each day, with its date and then its hours.',
      'Вставте з таблиці: рядок на кожну добу — дата, а далі її години.',
    ),
    span &&
      t('One column with all the hours of the month will do too.', 'Підійде й один стовпець з усіма годинами місяця.'),
    repeats && t('So will 24 values that every day repeats.', 'Або 24 значення, однакові для всіх діб.'),
  ]
    .filter(Boolean)
    .join(' ');
}

type HoursInputProps = InputProps & { unit: string; span?: Span; repeats?: boolean };

export function HoursInput({ unit, span, repeats = false, ...props }: HoursInputProps): ReactNode {
  const days: HourlyDay[] | '' | undefined = useWatch({ name: props.name });
  return (
    <ParsedInput
      {...props}
      help={days ? summaryOf(days, unit) : howToPaste(span, repeats)}
      parse={(text) => readHourlyTable(text, language(), { span, repeats })}
      shouldUnregister
      multiline
      minRows={4}
      maxRows={7}
      inputProps={{ wrap: 'off', spellCheck: false }}
      sx={{ typography: 'body2', '& textarea': { overflow: 'auto !important' } }}
    />
  );
}

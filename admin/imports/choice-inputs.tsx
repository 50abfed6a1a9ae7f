import type { ReactNode } from 'react';
import type { SeriesView } from '../../api/routes/series.ts';
import { type ChoiceName, Choices, type StatementColumn } from '../../imports/model/choices.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { Eic } from '../../rules/contract/application.ts';
import { CheckInput, SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { TextInput } from '../forms/text-input.tsx';
import { pick, t } from '../language/language.ts';
import { monthOptions, optionsOf } from '../lists/filters.tsx';
import type { Option } from '../parts/picker.tsx';
import { seriesName } from '../series/series-words.ts';
import { useReply } from '../shell/data-provider.ts';
import { useToday } from '../shell/installation.ts';
import { KIND_NAMES } from './import-words.tsx';

export const CHOICE_NAMES: Record<ChoiceName, Phrase> = {
  kind: say('The file holds', 'Що у файлі'),
  series: say('Series', 'Ряд даних'),
  key: say("The series' key", 'Ключ ряду'),
  site: say("The site's EIC", 'EIC-код точки обліку'),
  month: say('Month', 'Місяць'),
  date: say('Day', 'День'),
  year: say('Year', 'Рік'),
  unit: say('Energy is in', 'Одиниця енергії'),
  decimalMark: say('Decimal mark', 'Десятковий знак'),
  dateOrder: say('Dates', 'Дати'),
  encoding: say('Encoding', 'Кодування'),
  sheet: say('Sheet', 'Аркуш'),
  columns: say("A statement's columns", 'Стовпці виписки'),
  wholeDays: say('Take only the whole days', 'Узяти лише повні доби'),
  knownSites: say('Take only the sites under contract', 'Узяти лише точки обліку з договорів'),
  sameConsumers: say('One code is one consumer, whatever the name', 'Один код — один споживач, хоч назви різні'),
  estimated: say('The readings are estimated', 'Дані обліку розрахункові'),
};

const COLUMN_NAMES: Record<StatementColumn, Phrase> = {
  date: say('Day of payment', 'Дата платежу'),
  amount: say('Sum, with its sign', 'Сума зі знаком'),
  credit: say('Or money received', 'Або надходження'),
  debit: say('Money paid out', 'Списання'),
  purpose: say('Purpose', 'Призначення платежу'),
  payer: say("Payer's name", 'Назва платника'),
  code: say("Payer's code", 'Код платника'),
  document: say("Document's number", 'Номер документа'),
};

const asIs = (values: readonly string[]): Option[] => values.map((value) => [value, value]);

function useOptions(name: ChoiceName): Option[] | undefined {
  const [today, { data: series = [] }] = [
    useToday(),
    useReply<SeriesView[]>(name === 'series' ? '/series' : undefined),
  ];
  const months = monthOptions(today, 12, 108);
  const options: Partial<Record<ChoiceName, Option[]>> = {
    kind: optionsOf(KIND_NAMES),
    series: series.map((one) => [one.name, seriesName(one.name)]),
    month: months,
    year: asIs([...new Set(months.map(([month]) => month.slice(0, 4)))]),
    unit: optionsOf({ kWh: say('kWh', 'кВт·год'), MWh: say('MWh', 'МВт·год') }),
    decimalMark: optionsOf({ comma: say('Comma: 1,5', 'Кома: 1,5'), point: say('Point: 1.5', 'Крапка: 1.5') }),
    dateOrder: optionsOf({
      'day-first': say('Day first', 'Спершу день'),
      'month-first': say('Month first', 'Спершу місяць'),
    }),
    encoding: asIs(Choices.shape.encoding.unwrap().options),
  };
  return options[name];
}

function ColumnInputs({ headings }: { headings: string[] | undefined }): ReactNode {
  return Object.entries(COLUMN_NAMES).map(([column, label]) => {
    const input = { name: `columns.${column}`, label: pick(label) };
    return headings ? (
      <SelectInput
        key={column}
        {...input}
        options={asIs([...new Set(headings.filter(Boolean))])}
        blank={t('No column', 'Стовпця немає')}
      />
    ) : (
      <TextInput key={column} {...input} optional placeholder={t('Heading or letter', 'Заголовок або літера')} />
    );
  });
}

export function ChoiceInput({ name, headings }: { name: ChoiceName; headings?: string[] }): ReactNode {
  const [input, options] = [{ name, label: pick(CHOICE_NAMES[name]) }, useOptions(name)];
  if (options) return <SelectInput {...input} options={options} blank={t('Not chosen', 'Не обрано')} />;
  if (name === 'columns') return <ColumnInputs headings={headings} />;
  if (name === 'sameConsumers') return <CheckInput {...input} />;
  if (name === 'date') return <DayInput {...input} optional />;
  if (name === 'wholeDays' || name === 'knownSites' || name === 'estimated') return <CheckInput {...input} />;
  return <TextInput {...input} optional schema={name === 'site' ? Eic : undefined} />;
}

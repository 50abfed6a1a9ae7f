import { say } from '../../../rules/base/language.ts';
import type { Field } from '../../../rules/catalog/offer/field.ts';
import { CONSUMER_KIND_NAMES } from '../../consumers/consumer-names.ts';
import { answer, oneOf } from '../../editor/choice-controls.tsx';
import { asEntries, asList, asText, type Control, type Fields, type Line } from '../../editor/control.ts';
import { FieldInputs, group, maybe, readFields, startingAt } from '../../editor/groups.tsx';
import { list } from '../../editor/lists.tsx';
import { aDay, aMonth, bilingual, hourly, number, text, texts } from '../../editor/text-controls.tsx';
import { money } from '../../language/format.ts';
import { t } from '../../language/language.ts';
import { seriesName } from '../../series/series-words.ts';
import type { Declared, OfferNames } from './names.ts';

function controlOf(field: Field): Control {
  if (field.type === 'boolean') return answer;
  if (field.type === 'number') return number(field.unit, asText(field.default));
  return field.choices
    ? oneOf(Object.fromEntries(field.choices.map((choice) => [choice, say(choice, choice)])), true)
    : text(asText(field.default));
}

/** A dated or a monthly series has one value, which an example writes as a list of one. */
function singleValue({ Edit, read }: Control): Control {
  return {
    Edit: (binding) => (
      <Edit
        {...binding}
        value={asList(binding.value)[0]}
        set={(value) => binding.set(value === undefined ? value : [value])}
      />
    ),
    read: (value, names) => read(asList(value)[0], names),
  };
}

const controls = new Map<string, Control>();

/** React would make an input anew, and so drop its focus, if its component were made anew on each keystroke. */
function memoize(of: unknown, make: () => Control): Control {
  const key = JSON.stringify(of);
  if (!controls.has(key)) controls.set(key, make());
  return controls.get(key) as Control;
}

function fieldsOf(declared: Declared, part: keyof Declared): Fields {
  if (part !== 'series') {
    return Object.fromEntries(
      Object.entries<Field>(declared[part]).map(([name, field]) => [
        name,
        [field.label, memoize(field, () => controlOf(field))],
      ]),
    );
  }
  const entries = Object.entries(declared.series).map(([name, use]) => {
    const label = seriesName(use.name) + (use.monthsBack ? ` (M−${use.monthsBack})` : '');
    return [
      name,
      [
        say(label, label),
        memoize([use.shape, use.unit], () =>
          use.shape === 'hourly' ? { ...hourly(use.unit), wide: true } : singleValue(number(use.unit)),
        ),
      ],
    ];
  });
  return Object.fromEntries(entries);
}

/** An input for each name that the draft declares in that part. */
function valuesOf(part: keyof Declared): Control {
  return {
    wide: true,
    Edit: (binding) => (
      <FieldInputs binding={binding} fields={fieldsOf((binding.names as OfferNames).declared, part)} />
    ),
    read: (value, names) => readFields(fieldsOf((names as OfferNames).declared, part), value, names),
  };
}

export const MAIN_FIGURES: Fields = {
  month: [say('Month', 'Місяць'), aMonth],
  actualKwh: [say('Used', 'Спожито'), number('kWh')],
  declaredKwh: [say('Declared', 'Заявлено'), number('kWh')],
  series: [say('Series', 'Ряд даних'), valuesOf('series')],
  inputs: [say('Figure', 'Показник'), valuesOf('inputs')],
};

export const MORE_FIGURES: Fields = {
  actual: [say('Use by hour', 'Споживання за годинами'), { ...hourly('kWh'), wide: true }],
  plan: [say('Plan by hour', 'Графік за годинами'), { ...hourly('kWh'), wide: true }],
  parameters: [say('Parameter', 'Параметр'), valuesOf('parameters')],
  facts: [say('Fact', 'Факт'), valuesOf('facts')],
  consumerKind: [say('Consumer', 'Споживач'), oneOf(CONSUMER_KIND_NAMES)],
  permittedKw: [say('Permitted power', 'Дозволена потужність'), number('kW')],
  lastFinalPrice: [say('Final price of the month before', 'Остаточна ціна попереднього місяця'), number('UAH/kWh')],
  vatPercent: [say('VAT', 'ПДВ'), number('%')],
};

const instalments = list(
  group({ dueOn: [say('Due', 'Строк'), aDay], amount: [say('Amount', 'Сума'), number('UAH')] }),
  { item: say('Instalment', 'Платіж'), add: say('Add an instalment', 'Додати платіж') },
);

const billed = group({
  price: [say('Price', 'Ціна'), number('UAH/kWh')],
  total: [say('Total', 'Разом'), number('UAH')],
  instalments: [say('Instalment', 'Платіж'), startingAt([], instalments)],
});

const fines: Control = {
  wide: true,
  Edit: (binding) => (
    <FieldInputs
      binding={binding}
      fields={Object.fromEntries(
        Object.keys(asEntries(binding.value)).map((id) => [id, [say(id, id), memoize('UAH', () => number('UAH'))]]),
      )}
    />
  ),
  read: (value) =>
    Object.entries(asEntries(value)).map(([id, amount]): Line => ({ under: [id], text: money(asText(amount)) })),
};

const failedCriteria: Control = {
  ...texts,
  read: (value, names) => texts.read(value, names).map((line) => ({ ...line, text: line.text || t('none', 'немає') })),
};

export const TITLE: Fields = { title: [say('Title', 'Назва'), bilingual('prose')] };

export const EXPECTED: Fields = {
  expect: [
    say('Expected', 'Очікується'),
    group({
      advance: [say('Advance', 'Попередня оплата'), maybe(billed)],
      final: [say('Final invoice', 'Остаточний рахунок'), maybe(billed)],
      fines: [say('Fines', 'Штрафи'), maybe(fines)],
      failedCriteria: [say('Criteria not met', 'Невиконані критерії'), failedCriteria],
    }),
  ],
};

import { say } from '../../rules/base/language.ts';
import { typeOfFormula } from '../../rules/formula/check.ts';
import { FormulaError, parseFormula } from '../../rules/formula/parse.ts';
import type { Scope, ValueType } from '../../rules/formula/value.ts';
import { unitName } from '../language/format.ts';
import { t } from '../language/language.ts';
import { BoundSelect } from './choice-controls.tsx';
import { condition } from './condition-builder.tsx';
import { asEntries, asList, asText, type Control, type Fields, type Line, type Names, under } from './control.ts';
import { formula } from './formula-editor.tsx';
import { group, maybe, readFields, variants } from './groups.tsx';
import { list } from './lists.tsx';
import { bilingual, text } from './text-controls.tsx';
import { tiers } from './tier-table.tsx';

function typeOf(written: unknown, scope: Scope): ValueType {
  try {
    return typeOfFormula(parseFormula(asText(asEntries(written).formula)), scope);
  } catch (error) {
    if (error instanceof FormulaError) return { of: 'number' };
    throw error;
  }
}

/** The names that stand after some steps. One that cannot be read yet is taken for a number. */
export function namesAfter(steps: unknown[], outer: Names): Names {
  const [scope, units] = [new Map(outer.scope), new Map<string, string>()];
  for (const step of steps.map(asEntries)) {
    const hourly = asList(step.cases ?? step.tiers).some((part) => typeOf(part, scope).hourly);
    scope.set(asText(step.name), hourly ? { of: 'number', hourly } : typeOf(step, scope));
    units.set(asText(step.name), asText(step.unit));
  }
  return { ...outer, scope, unitOf: (name) => units.get(name) || outer.unitOf(name) };
}

/** An id is what an invoice's working calls a rule, and not a term of the offer. */
export const ID: Fields = { id: [say('Id', 'Ідентифікатор'), { ...text(), read: () => [] }] };
export const WHEN: Fields = { when: [say('When', 'Коли'), condition] };
export const ONLY_WHEN: Fields = { when: [say('Only when', 'Лише коли'), maybe(condition)] };

const numberInScope: Control = {
  Edit(binding) {
    const numbers = [...binding.names.scope].filter(([, { of, hourly }]) => of === 'number' && !hourly);
    return <BoundSelect binding={binding} options={numbers.map(([name]) => [name, binding.names.labelOf(name)])} />;
  },
  read: (value, { labelOf }) => [{ under: [], text: labelOf(asText(value)) }],
};

const FORMULA: Fields = { formula: [say('Formula', 'Формула'), formula] };
const cases = list(group({ ...ID, ...ONLY_WHEN, ...FORMULA }), {
  item: say('Case', 'Варіант'),
  add: say('Add a case', 'Додати варіант'),
  by: ['id', 'case-'],
});

const LABEL: Fields = { label: [say('Words on the invoice', 'Назва в рахунку'), maybe(bilingual('aside'))] };

const step = variants({
  label: say('Worked out', 'Спосіб'),
  shared: { name: [say('Name', 'Позначення'), text()], unit: [say('Unit', 'Одиниця'), text('UAH/kWh')], ...LABEL },
  forms: {
    formula: [say('By a formula', 'За формулою'), FORMULA],
    cases: [say('By cases', 'За варіантами'), { cases: [say('Cases', 'Варіанти'), cases] }],
    tiers: [
      say('By tiers', 'За ступенями'),
      { tiersBy: [say('Tiers go by', 'Ступені за'), numberInScope], tiers: [say('Tiers', 'Ступені'), tiers] },
    ],
  },
});

function readStep(value: unknown, names: Names): Line[] {
  const written = asEntries(value);
  const unit: Line[] = written.unit
    ? [{ under: [t('unit', 'одиниця')], text: unitName(asText(written.unit)), kind: 'aside' }]
    : [];
  const asides = [...unit, ...readFields(LABEL, value, names)];
  if ('tiers' in written) {
    return [
      ...asides,
      ...under(t('tiers go by', 'ступені за'), numberInScope.read(written.tiersBy, names)),
      ...tiers.read(written.tiers, names),
    ];
  }
  if (!('cases' in written)) return [...asides, ...formula.read(written.formula, names)];
  const inCases = asList(written.cases)
    .map(asEntries)
    .flatMap((one) => {
      const [when] = one.when ? condition.read(one.when, names) : [];
      return under(
        when ? `${t('when', 'коли')} ${when.text}` : t('otherwise', 'інакше'),
        formula.read(one.formula, names),
      );
    });
  return [...asides, ...inCases];
}

/** Each step may use those above it, and the last is the result. */
export const steps = list(
  { ...step, read: readStep },
  { item: say('Step', 'Крок'), add: say('Add a step', 'Додати крок'), by: ['name', 'step'], namesAfter },
);
export const STEPS: Fields = { steps: [say('Step', 'Крок'), steps] };

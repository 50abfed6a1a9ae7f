import { checked } from '../../rules/base/schema-faults.ts';
import { fieldPath } from '../../rules/base/text.ts';
import { ExampleFigures } from '../../rules/catalog/offer/example.ts';
import { type Field, misfit } from '../../rules/catalog/offer/field.ts';
import type { Finding } from '../../rules/simulation/review.ts';
import { asEntries, type Entries } from '../editor/control.ts';
import type { Declared } from '../offers/parts/names.ts';

const GROUPS = ['facts', 'parameters', 'inputs', 'series'] as const;

/** Leaves out what was typed for a name that the draft no longer declares. */
export function declaredOnly(figures: Entries, declared: Declared): Entries {
  const kept = GROUPS.map((group) => [
    group,
    Object.fromEntries(Object.entries(asEntries(figures[group])).filter(([name]) => name in declared[group])),
  ]);
  return { ...figures, ...Object.fromEntries(kept) };
}

export function faultsOfFigures(figures: Entries, declared: Declared): Finding[] {
  const result = checked(ExampleFigures, figures);
  if ('faults' in result)
    return result.faults.map(({ path, text }) => ({ field: fieldPath(path), text, severity: 'error' }));
  return (['facts', 'parameters', 'inputs'] as const).flatMap((group) =>
    Object.entries(result.value[group]).flatMap(([name, value]): Finding[] => {
      const text = misfit(declared[group][name] as Field, value);
      return text ? [{ field: `${group}.${name}`, text, severity: 'error' }] : [];
    }),
  );
}

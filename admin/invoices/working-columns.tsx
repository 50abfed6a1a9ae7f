import type { Step } from '../../rules/formula/pricing/step.ts';
import type { WorkedInput, WorkedStep } from '../../rules/formula/pricing/working.ts';
import { nameIn, pick, t } from '../language/language.ts';
import type { Column } from '../parts/table.tsx';
import { STEP_NAMES, valueInWords } from './working-words.ts';

/** `written` are the offer's steps, which may have words of their own. */
export const stepColumn = (written: Step[] = []): Column<WorkedStep> => ({
  title: t('Step', 'Крок'),
  wraps: true,
  cell({ name, uses }) {
    if (!uses) return <b>{nameIn(STEP_NAMES, name)}</b>;
    const label = written.find((step) => step.name === name)?.label;
    return (
      <>
        {label && <div>{pick(label)}</div>}
        <code>{name}</code>
      </>
    );
  },
});

export const valueColumn = (): Column<WorkedInput | WorkedStep> => ({
  title: t('Value', 'Значення'),
  numeric: true,
  cell: (worked) => valueInWords(worked).value,
  note: (worked) => valueInWords(worked).note,
});

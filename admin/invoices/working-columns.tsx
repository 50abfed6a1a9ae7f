import type { ReactNode } from 'react';
import type { WorkedInput, WorkedStep } from '../../rules/pricing/working.ts';
import { nameIn, t } from '../language/language.ts';
import { Quiet } from '../parts/panel.tsx';
import type { Column } from '../parts/rows.tsx';
import { STEP_NAMES, valueInWords } from './working-words.ts';

export const stepColumn = (): Column<WorkedStep> => ({
  title: t('Step', 'Крок'),
  wraps: true,
  cell: ({ name, uses }) => (uses ? <code>{name}</code> : <b>{nameIn(STEP_NAMES, name)}</b>),
});

function Value({ worked }: { worked: WorkedInput | WorkedStep }): ReactNode {
  const { value, note } = valueInWords(worked);
  return (
    <>
      {value}
      {note && <Quiet>{note}</Quiet>}
    </>
  );
}

export const valueColumn = (): Column<WorkedInput | WorkedStep> => ({
  title: t('Value', 'Значення'),
  numeric: true,
  cell: (worked) => <Value worked={worked} />,
});

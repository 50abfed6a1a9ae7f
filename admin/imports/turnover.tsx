import type { ReactNode } from 'react';
import type { ImportView } from '../../api/views/import.ts';
import { figure, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Stats } from '../parts/facts.tsx';

/** The figures that a clerk compares with the bank's own, before anything else. */
export function Turnover({ turnover }: NonNullable<ImportView['preview']>): ReactNode {
  if (!turnover) return null;
  const { received, paidOut } = turnover;
  return (
    <Stats
      of={[
        [t('Payments received', 'Надходжень'), figure(received.count)],
        [t('Sum received', 'Сума надходжень'), money(received.sum)],
        [t('Payments made', 'Списань'), figure(paidOut.count)],
        [t('Sum paid out', 'Сума списань'), money(paidOut.sum)],
      ]}
    />
  );
}

import type { ReactNode } from 'react';
import { t } from '../../admin/language/language.ts';
import { Amount } from '../../admin/parts/amount.tsx';
import { Stats } from '../../admin/parts/facts.tsx';
import type { OwnContractRow } from '../../api/cabinet/contracts.ts';
import { isPositive } from '../../rules/base/money/amounts.ts';

export function Balance({ of: { debt, overdue, credit, refundDue } }: { of: OwnContractRow }): ReactNode {
  return (
    <Stats
      of={[
        [t('To pay', 'До сплати'), <Amount key="debt" of={debt} />],
        isPositive(overdue) && [
          t('Of it, overdue', 'З них прострочено'),
          <Amount key="overdue" of={overdue} alarming />,
        ],
        isPositive(credit) && [t('Paid ahead', 'Переплата'), <Amount key="credit" of={credit} />],
        isPositive(refundDue) && [t('To be refunded', 'До повернення вам'), <Amount key="refund" of={refundDue} />],
      ]}
    />
  );
}

import type { ReactNode } from 'react';
import type { PaymentRow } from '../../api/routes/payments.ts';
import { day } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { To } from '../parts/links.tsx';
import { contractPath } from '../shell/paths.ts';

/** What people know a payment by. */
export const documentOf = ({ documentNumber, reference }: Pick<PaymentRow, 'documentNumber' | 'reference'>): string =>
  documentNumber ?? reference;

export type PaymentStanding = Pick<PaymentRow, 'id' | 'contractId' | 'reversedOn' | 'replacedBy'>;

/** What became of a payment that no longer counts. */
export function PaymentFate({ contractId, reversedOn, replacedBy }: PaymentStanding): ReactNode {
  if (!reversedOn) return null;
  if (!replacedBy) return <Badge>{t(`Reversed ${day(reversedOn)}`, `Сторновано ${day(reversedOn)}`)}</Badge>;
  if (replacedBy.contractId === contractId) return <Badge>{t('Entered anew', 'Внесено заново')}</Badge>;
  return (
    <Badge>
      {t('Moved to', 'Перенесено на')}{' '}
      <To path={contractPath(replacedBy.contractId, 'account')}>{replacedBy.contractNumber}</To>
    </Badge>
  );
}

import type { UseQueryResult } from '@tanstack/react-query';
import { useReply } from '../../admin/shell/data-provider.ts';
import { send } from '../../admin/shell/request.ts';
import type { OwnOutcome } from '../../api/cabinet/actions.ts';
import type { OwnPeriod } from '../../api/cabinet/periods.ts';
import type { ConsumerAction } from '../../rules/lifecycle/cabinet/consumer-action.ts';

export interface OfPeriod {
  contractId: string;
  period: OwnPeriod;
}

/** Earliest first. */
export const usePeriods = (contractId: string): UseQueryResult<OwnPeriod[]> =>
  useReply<OwnPeriod[]>(`/contracts/${contractId}/periods`);

/** An action on a month, tried or taken with the values of its form. */
export function actionOn({ contractId, period: { month } }: OfPeriod, type: ConsumerAction['type']) {
  const path = `/contracts/${contractId}`;
  return {
    preview: (values: object) => send<OwnOutcome>('POST', `${path}/preview`, { ...values, type, month }),
    take: (values: object) => send('POST', `${path}/actions`, { ...values, type, month }),
  };
}

import type { Action } from '../../rules/lifecycle/actions/action.ts';
import { send } from '../shell/request.ts';

/** Each kind of action has its own route. */
export function sendAction(contractId: string, action: Action): Promise<unknown> {
  const contract = `/contracts/${contractId}`;
  switch (action.type) {
    case 'payment': {
      const { type: _type, ...payment } = action;
      return send('POST', '/payments', { contractId, ...payment });
    }
    case 'reversal':
      return send('POST', `/payments/${action.paymentId}/reversal`, { reason: action.reason });
    case 'inputs':
      return send('PUT', `${contract}/periods/${action.month}/inputs`, action.inputs);
    case 'declared':
    case 'plan':
    case 'consumption': {
      const { type, month, ...figures } = action;
      return send('PUT', `${contract}/periods/${month}/${type}`, figures);
    }
    default:
      return send('POST', `${contract}/events`, action);
  }
}

import { conflict } from '../../base/refusal.ts';
import type { Changes } from '../../contract/decision.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { refuseOver, refuseRejected } from '../../contract/guards.ts';
import type { ContractState } from '../../contract/state.ts';
import { refuseUnknownFacts } from './choice-of-offer.ts';

export function updateFacts(state: ContractState, request: RequestOf<'facts-updated'>): Changes {
  refuseRejected(state);
  refuseUnknownFacts(request.facts, state.offer, state.reference);
  return { events: [request] };
}

export function reject(state: ContractState, request: RequestOf<'rejected'>): Changes {
  refuseRejected(state);
  if (state.lifecycle.status !== 'checking') {
    throw conflict(
      `The application could be rejected through ${state.contract.checkEndsOn}: give notice instead.`,
      `Відхилити заяву-приєднання можна було до ${state.contract.checkEndsOn} включно: натомість повідомте про розірвання.`,
    );
  }
  return { events: [{ ...request, failedCriteria: [] }] };
}

export function restoreSupply(state: ContractState, request: RequestOf<'supply-restored'>): Changes {
  refuseOver(state);
  if (!state.lifecycle.suspended) {
    throw conflict(
      'Supply was not suspended at joining, or is restored already. After a disconnection, record the reconnection.',
      'Постачання не було призупинене на час приєднання або вже відновлене. Після відключення зареєструйте підключення.',
    );
  }
  return { events: [request] };
}
